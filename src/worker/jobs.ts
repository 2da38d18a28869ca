// A project's files, on their way in and out.
import { zipSync } from 'fflate';
import { previewPage } from '../formats/documents/preview.ts';
import { checkDocumentSize, DOCUMENT_LIMITS } from '../formats/documents/limits.ts';
import { type JobFile, readJobFile } from '../formats/documents/reading.ts';
import {
  soundTarget,
  type TranslatedRow,
  writeJobFile,
  writePlainText,
  writeTable,
} from '../formats/documents/writing.ts';
import { writeBilingualXliff } from '../formats/documents/xliff/bilingual.ts';
import { writeTmx } from '../formats/resources/index.ts';
import { createProject, readOriginal } from '../storage/projects.ts';
import { isPlain, type Project } from '../storage/records.ts';
import { InputError } from '../text/input-error.ts';
import type { LanguagePair } from '../translator/types.ts';

export interface ExportedRow extends TranslatedRow {
  locked?: boolean;
  notes: string[];
}

/** `files` are the client's own, translated. */
export type ExportKind = 'files' | 'xliff' | 'tmx' | 'txt' | 'tsv';

/** The first few words, cut between words where the script has any. */
const nameFor = (opening = ''): string =>
  (/^.{0,48}(?=\s|$)|^.{48}/su.exec(opening)?.[0] ?? '').replace(/[\s.,;:]+$/, '') || 'Untitled';

const stem = (name: string): string => name.replace(/(?<=.)\.\w+$/, '');

async function read(file: File, pair: LanguagePair, number: number, named: boolean): Promise<JobFile> {
  try {
    checkDocumentSize(file.size, DOCUMENT_LIMITS.fileBytes, 'The file');
    return readJobFile({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) }, pair, number);
  } catch (error) {
    throw named && error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

/** Stores a new project. If one of the files cannot be read, none is kept. */
export async function startJob(input: string | File[], pair: LanguagePair): Promise<Project> {
  if (typeof input === 'string') {
    const pasted = readJobFile({ content: input }, pair);
    return createProject(nameFor(pasted.rows[0]?.source.text), pair, [pasted]);
  }
  const files: JobFile[] = [];
  for (const file of input) files.push(await read(file, pair, files.length, input.length > 1));
  const name = stem(input[0].name) + (input.length > 1 ? ` and ${input.length - 1} more` : '');
  return createProject(name, pair, files, input);
}

async function translatedFile(project: Project, rows: readonly ExportedRow[], file: number): Promise<Uint8Array> {
  const own = rows.filter(({ place }) => place.file === file);
  return writeJobFile(project.files[file].format, await readOriginal(project.id, file), own, project.pair);
}

/** Such as `report.en.docx`. Plain text and tables are named for what is written. */
function translatedName({ name, files, pair }: Project, file: number): string {
  const own = files[file];
  const extension = isPlain(own)
    ? own.format
    : (/(?<=.)\.(\w+)$/.exec(own.name)?.[1].replace(/^pot$/i, 'po') ?? own.format);
  return `${files.length > 1 || !isPlain(own) ? stem(own.name) : name}.${pair.to}.${extension}`;
}

async function clientFiles(project: Project, rows: readonly ExportedRow[]): Promise<[name: string, Uint8Array]> {
  const written = new Map<string, Uint8Array>();
  for (const file of project.files.keys()) {
    const name = translatedName(project, file);
    // Files from different folders may share a name.
    written.set(written.has(name) ? `${file + 1}/${name}` : name, await translatedFile(project, rows, file));
  }
  return written.size === 1
    ? [...written][0]
    : [`${project.name}.${project.pair.to}.zip`, zipSync(Object.fromEntries(written), { level: 1 })];
}

function bilingual({ name, files, pair }: Project, rows: readonly ExportedRow[]): string {
  const sound = rows.map((row) => ({ ...row, target: row.target && soundTarget(row.source, row.target) }));
  const parts = files.map((file, at) => ({
    name: file.name || name,
    rows: sound.filter(({ place }) => place.file === at),
  }));
  return writeBilingualXliff(parts, pair);
}

function memory({ pair }: Project, rows: readonly ExportedRow[]): string {
  const entries = rows.flatMap(({ source, target, locked, confirmed }, at) => {
    if (!target?.text.trim() || !source.text.trim() || (locked && !confirmed)) return [];
    const variants = [
      { language: pair.from, segment: source, previous: rows[at - 1]?.source.text },
      { language: pair.to, segment: soundTarget(source, target) },
    ];
    return { variants };
  });
  return [...writeTmx(entries, { sourceLanguage: pair.from })].join('');
}

export async function exportJob(project: Project, rows: readonly ExportedRow[], kind: ExportKind): Promise<File> {
  if (kind === 'files') {
    const [name, bytes] = await clientFiles(project, rows);
    return new File([bytes as Uint8Array<ArrayBuffer>], name);
  }
  const writers = {
    xliff: () => bilingual(project, rows),
    tmx: () => memory(project, rows),
    tsv: () => writeTable(rows, project.pair),
    txt: () => writePlainText(rows, (file) => isPlain(project.files[file])),
  };
  return new File([writers[kind]()], `${project.name}.${project.pair.to}.${kind === 'xliff' ? 'xlf' : kind}`);
}

export async function previewFile(project: Project, rows: readonly ExportedRow[], file: number): Promise<string> {
  const format = project.files[file].format as 'html' | 'markdown';
  return previewPage(format, await translatedFile(project, rows, file), project.pair.to);
}
