import { InputError } from '../text/input-error.ts';
import { readText } from './decode.ts';
import { headerDelimiter, languageCodes, readTable } from './table.ts';
import type { Languages, TextDocument } from './text-document.ts';
import { readTsv } from './tsv.ts';
import { readTxt } from './txt.ts';

export { attachReferences } from './references.ts';
export type { DocumentRow, TextDocument } from './text-document.ts';
export { writeTsv } from './tsv.ts';
export { writeText } from './txt.ts';

export interface ReadOptions extends Languages {
  /** The file's name. Pasted text has none. */
  name?: string;
}

const TABLE_FILE = /\.(?:tsv|tab|csv)$/i;
const TWO_CELLS = /^[^\t]*\t[^\t]*$/;

function isTable(text: string, options: ReadOptions): boolean {
  if (TABLE_FILE.test(options.name ?? '')) return true;
  // Excel saves its tab-separated "Unicode text" as .txt.
  if (headerDelimiter(text, options) === '\t') return true;
  if (options.name) return false;
  // Two columns copied from a spreadsheet, but not a list with a tab after each number.
  const lines = text.split('\n').filter((line) => line.trim());
  const isPair = (line: string): boolean => TWO_CELLS.test(line) && /\p{L}{2}/u.test(line.split('\t')[0]);
  return lines.length > 0 && lines.every(isPair);
}

/** Reads pasted text or a file, as a table if its name or its shape says so. */
export function readDocument(input: string | Uint8Array, options: ReadOptions): TextDocument {
  const text = readText(input, options.from);
  if (/\.csv$/i.test(options.name ?? '') && !text.includes('\t') && !headerDelimiter(text, options)) {
    throw new InputError(
      `A CSV file needs a first line that heads its columns, such as "${options.from},${options.to}".`,
    );
  }
  return isTable(text, options) ? readTsv(text, options) : readTxt(text, options.from);
}

/** The language codes in a table's header, in order; none for other text. */
export function headerLanguages(input: string | Uint8Array, options: ReadOptions): string[] {
  const text = readText(input, options.from);
  return isTable(text, options) ? languageCodes(readTable(text, options).header) : [];
}
