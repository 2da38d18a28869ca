// The cells of tab-separated text. The field's files have no quoting, so that a cell may begin with a quotation
// mark; spreadsheets quote. A file is read as quoted only when all of it is as a spreadsheet would write it.
import Papa from 'papaparse';
import { InputError } from '../text/input-error.ts';

export interface TableRow {
  /** Counted from 1. */
  line: number;
  cells: string[];
}

const CELL = /(?:"([^"]*(?:""[^"]*)*)"|([^"\t\n]*))(\t|\n|$)/gy;
// A spreadsheet runs a cell that begins so as a formula, unless an apostrophe comes first.
const FORMULA = /^'*[=+\-@]/;

export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
export const unguardFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

/** The rows, if a spreadsheet wrote the text and its quoting matters. */
export function splitQuoted(text: string): string[][] | undefined {
  const rows: string[][] = [[]];
  const quoted: string[] = [];
  const bare: string[] = [];
  let complete = false;
  for (const [, inQuotes, plain, separator] of text.matchAll(CELL)) {
    if (inQuotes !== undefined) quoted.push(inQuotes);
    else if (plain) bare.push(plain);
    rows.at(-1)!.push(plain ?? inQuotes.replaceAll('""', '"'));
    if (separator === '\n') rows.push([]);
    complete = separator === '';
    if (complete) break;
  }
  // A quotation that opens in one cell and closes in another would swallow the cells between.
  const swallows = (cells: string[]): boolean =>
    cells.some((cell) => cell.includes('\t') && (cell.includes('\n') || cells.length < rows[0].length));
  if (!complete || quoted.length === 0 || rows.some(swallows)) return undefined;

  const hasComma = (cell: string): boolean => /[,;]/.test(cell);
  const needed = quoted.some((cell) => /["\t\n]/.test(cell));
  const allText = !bare.some((cell) => /\p{L}/u.test(cell));
  const excelStyle = quoted.every(hasComma) && !bare.some((cell) => cell.includes(','));
  return needed || allText || excelStyle ? rows : undefined;
}

function splitCsv(text: string, delimiter: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length) throw new InputError(`Row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed.`);
  return data;
}

/** The rows that are not blank, their cells trimmed and on one line. */
export function readCells(text: string, delimiter = '\t'): TableRow[] {
  const rows =
    delimiter === '\t'
      ? (splitQuoted(text) ?? text.split('\n').map((line) => line.split('\t')))
      : splitCsv(text, delimiter);
  const tidy = (cell: string): string =>
    unguardFormula(cell)
      .replace(/[\t\n]+/g, ' ')
      .trim();
  let nextLine = 1;
  return rows.flatMap((cells) => {
    const row = { line: nextLine, cells: cells.map(tidy) };
    nextLine += cells.join('').split('\n').length;
    return row.cells.some(Boolean) ? [row] : [];
  });
}

/** Tab-separated text, quoted only if a spreadsheet would misread it otherwise. */
export function writeCells(rows: readonly (readonly string[])[]): string {
  const needsQuoting = rows.some((cells) => cells.some((cell) => /^"|[\t\n\r]/.test(cell)));
  const write = (text: string): string => {
    const cell = guardFormula(text);
    return needsQuoting && /["\t\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  };
  return rows.map((cells) => `${cells.map(write).join('\t')}\n`).join('');
}
