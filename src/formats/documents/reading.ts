import { primaryLanguage } from '../../text/language-code.ts';
import { decodeText } from '../decode.ts';
import { headerLanguages, readDocument } from '../document.ts';
import { baseLanguage } from '../resources/language-distance.ts';
import type { Languages } from '../text-document.ts';
import { detectFormat, type PatchedFormat } from './detect.ts';
import { readDocx } from './docx/docx.ts';
import { readHtml } from './html/html.ts';
import { checkDocumentSize, DOCUMENT_LIMITS } from './limits.ts';
import { readMarkdown } from './markdown/markdown.ts';
import { plainRows } from './plain.ts';
import { readPo } from './po/po.ts';
import { rowsOf, type UnitRow } from './rows.ts';
import { readSrt, readVtt } from './subtitles.ts';
import type { ClientFile, FileReader } from './types.ts';
import { readXliff } from './xliff/xliff.ts';

export const READERS: Record<PatchedFormat, FileReader> = {
  docx: readDocx,
  xliff: readXliff,
  po: readPo,
  html: readHtml,
  markdown: readMarkdown,
  srt: readSrt,
  vtt: readVtt,
};

/** A file of a job, cut into rows. Plain data. */
export interface JobFile extends Omit<ClientFile, 'units' | 'write'> {
  name: string;
  rows: UnitRow[];
}

/** Pasted text has no name. */
export interface JobInput {
  name?: string;
  content: string | Uint8Array;
}

function languageWarnings(declared: Partial<Languages>, chosen: Languages): string[] {
  return (['from', 'to'] as const).flatMap((side) => {
    const code = declared[side];
    if (!code || primaryLanguage(code) === 'und' || baseLanguage(code) === baseLanguage(chosen[side])) return [];
    return `The file gives its ${side === 'from' ? 'source' : 'target'} language as "${code}", but "${chosen[side]}" was chosen.`;
  });
}

function readPlain({ name, content }: JobInput, languages: Languages, file: number): JobFile {
  const { text, encoding } =
    typeof content === 'string' ? { text: content, encoding: 'utf-8' } : decodeText(content, languages.from);
  const read = readDocument(text, { ...languages, name });
  const { format, rows } = read;
  return {
    name: name ?? '',
    format,
    encoding,
    declared: {},
    count: rows.length,
    warnings: [],
    skipped: [],
    rows: plainRows(read, file),
  };
}

/** `file` is its number in the job. */
export function readJobFile(input: JobInput, languages: Languages, file = 0): JobFile {
  const { name = '', content } = input;
  if (typeof content === 'string') return readPlain(input, languages, file);
  checkDocumentSize(content.length, DOCUMENT_LIMITS.fileBytes, 'The file');
  const patched = detectFormat(content, name);
  if (!patched) {
    checkDocumentSize(content.length, DOCUMENT_LIMITS.textBytes, 'The file');
    return readPlain(input, languages, file);
  }
  const { format, encoding, declared, count, units, warnings, skipped } = READERS[patched](content, languages);
  const rows = units.flatMap((each, unit) => rowsOf(each, { file, unit }, languages.from));
  return {
    name,
    format,
    encoding,
    declared,
    count,
    warnings: [...languageWarnings(declared, languages), ...warnings],
    skipped,
    rows,
  };
}

/** The languages that a file names: those of a bilingual file by side, and a table's in the order of its header. */
export function namedLanguages(bytes: Uint8Array, name: string, guess: Languages): Partial<Languages> | string[] {
  const format = detectFormat(bytes, name);
  if (!format) return headerLanguages(bytes, { ...guess, name });
  // Templates leave their own language in a DOCX or a page, so only the bilingual formats are believed.
  return format === 'xliff' || format === 'po' ? READERS[format](bytes, guess).declared : {};
}
