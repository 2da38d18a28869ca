// Finds the header of a table, and in it the columns of a language pair.
import { InputError } from '../text/input-error.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { readCells, type TableRow } from './cells.ts';
import type { Languages } from './text-document.ts';

export interface Table {
  /** Empty if there is none. */
  header: string[];
  rows: TableRow[];
}

export const DELIMITERS = ['\t', ';', ','];
// A title or a note may stand above the header.
const HEADER_WITHIN = 5;
export const SOURCE_HEADINGS = ['source', 'src', 'original'];
export const TARGET_HEADINGS = ['reference', 'ref', 'target', 'tgt', 'translation'];
// These are Indonesian and Norwegian too, but far more often head a column of row numbers.
export const NUMBER_HEADINGS = ['id', 'no'];
const CODE = /^[a-z]{2}(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}$/i;

function languageName(language: string, locale: string): string | undefined {
  if (![language, locale].every((code) => /^[a-z]{2,3}$/.test(code))) return undefined;
  return new Intl.DisplayNames([locale], { type: 'language', fallback: 'none' }).of(language)?.toLowerCase();
}

/** The cells of a header that are language codes. */
export const languageCodes = (header: readonly string[]): string[] =>
  header.filter(
    (cell) =>
      CODE.test(cell) && !NUMBER_HEADINGS.includes(cell.toLowerCase()) && languageName(primaryLanguage(cell), 'en'),
  );

/** The column headed by the very code, else by the language's code or name, else by its role; or -1. */
function findColumn(header: readonly string[], side: keyof Languages, languages: Languages): number {
  const cells = header.map((cell) => cell.toLowerCase().replaceAll('_', '-'));
  const language = primaryLanguage(languages[side]);
  const names = ['en', languages.from, languages.to].map((locale) => languageName(language, primaryLanguage(locale)));
  const tests: ((cell: string) => boolean)[] = [
    (cell) => cell === languages[side].toLowerCase().replaceAll('_', '-'),
    (cell) => (CODE.test(cell) && primaryLanguage(cell) === language) || names.includes(cell),
    ...(side === 'from' ? SOURCE_HEADINGS : TARGET_HEADINGS).map((heading) => (cell: string) => cell === heading),
  ];
  return tests.map((test) => cells.findIndex(test)).find((column) => column >= 0) ?? -1;
}

/** Below the first row, where a word list may hold `es` or `en` by chance, a header must name both languages. */
function headerIndex(rows: readonly string[][], languages: Languages): number {
  const has = (cells: string[], side: keyof Languages): boolean => findColumn(cells, side, languages) >= 0;
  return rows.slice(0, HEADER_WITHIN).findIndex((cells, i) => {
    if (has(cells, 'from') && has(cells, 'to')) return true;
    const underTitle = rows.slice(0, i).every((above) => above.filter(Boolean).length === 1);
    return (
      (underTitle && new Set(languageCodes(cells)).size >= 2) ||
      (i === 0 && (has(cells, 'from') || has(cells.slice(1), 'to')))
    );
  });
}

/** What separates the cells of the text's header, if it has one of two columns or more. */
export function headerDelimiter(text: string, languages: Languages): string | undefined {
  const lines = text
    .trimStart()
    .split('\n', 2 * HEADER_WITHIN)
    .filter((line) => /[^\s;,]/.test(line));
  return DELIMITERS.find((delimiter) => {
    const rows = lines.map((line) => line.split(delimiter).map((cell) => cell.trim().replace(/^"|"$/g, '')));
    return rows[headerIndex(rows, languages)]?.length >= 2;
  });
}

export function readTable(text: string, languages: Languages): Table {
  const rows = readCells(text, headerDelimiter(text, languages));
  const at = headerIndex(
    rows.slice(0, HEADER_WITHIN).map(({ cells }) => cells),
    languages,
  );
  const header = rows[at]?.cells ?? [];
  // Files that were joined repeat their header.
  const body = rows.slice(at + 1).filter(({ cells }) => cells.join('\t') !== header.join('\t'));
  const wide = at >= 0 && body.find(({ cells }) => cells.slice(header.length).some(Boolean));
  if (wide) {
    throw new InputError(
      `Line ${wide.line} has ${wide.cells.length} cells, but the header has ${header.length}. Is there a stray separator in its text?`,
    );
  }
  return { header, rows: body };
}

/** The columns of the source and of the reference, which is -1 if there is none. */
export function pairColumns({ header, rows }: Table, languages: Languages): { source: number; reference: number } {
  if (header.length) {
    const source = findColumn(header, 'from', languages);
    if (source < 0)
      throw new InputError(`No column is headed "${languages.from}". The header has: ${header.join(', ')}.`);
    const others = header.map((cell, column) => (column === source ? '' : cell));
    return { source, reference: findColumn(others, 'to', languages) };
  }
  const source = rows.length && rows.every(({ cells }) => /^\d+$/.test(cells[0]) && cells[1]) ? 1 : 0;
  const wide = rows.find(({ cells }) => cells.slice(source + 2).some(Boolean));
  if (wide) {
    throw new InputError(
      `Line ${wide.line} has ${wide.cells.length} cells, and no header says which is which. ` +
        `Add a first line that heads two columns "${languages.from}" and "${languages.to}".`,
    );
  }
  return { source, reference: rows.some(({ cells }) => cells[source + 1]) ? source + 1 : -1 };
}
