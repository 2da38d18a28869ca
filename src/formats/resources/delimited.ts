// Splits CSV and TSV into rows as the text arrives.
import Papa from 'papaparse';
import { InputError } from '../../text/input-error.ts';
import { countLineBreaks } from '../block-decoder.ts';
import { splitQuoted, unguardFormula, type TableRow } from '../cells.ts';
import { cleanText } from '../decode.ts';
import { DELIMITERS } from '../table.ts';
import { findHeader } from './layout.ts';
import { LIMITS } from './limits.ts';
import { SAMPLE_ROWS } from './table-entries.ts';
import type { ResourceOptions } from './types.ts';

/** Excel's note of the separator, and the line in which OmegaT names a glossary's encoding. */
const PREAMBLE = /^(?:"?sep=(.)"?[,;\t]*|#.*-\*- coding.*)(?:\n|$)/;

/** A sentence with commas, or an indented or numbered line. */
const isProse = (cells: readonly string[]): boolean =>
  cells[1].startsWith(' ') || cells.filter((cell) => /\p{L}/u.test(cell)).length < 2;

/** Undefined if the text is no table. */
export function findDelimiter(head: string, options: ResourceOptions): string | undefined {
  const text = cleanText(head);
  const preamble = PREAMBLE.exec(text);
  if (preamble) return preamble[1] ?? '\t';
  const isNamedTable = /\.(?:csv|tsv|tab)$/i.test(options.name);
  const readings = [...DELIMITERS, '|'].map((delimiter) => {
    const quoteChar = delimiter === '\t' ? '\0' : '"';
    const rows = Papa.parse<string[]>(text, { delimiter, quoteChar, newline: '\n', preview: 4 * SAMPLE_ROWS })
      .data.map((cells) => cells.map((cell) => cell.replace(/^"|"$/g, '')))
      .filter((cells) => cells.some((cell) => cell.trim()));
    const widths = rows
      .filter((cells) => cells.length > 1 && (isNamedTable || !isProse(cells)))
      .map(({ length }) => length);
    const commonest = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    // Tabs are rare in text, so rows of any width count.
    return { delimiter, rows, share: (delimiter === '\t' ? widths.length : commonest) / Math.max(1, rows.length) };
  });
  const headed = readings.find(({ rows }) =>
    findHeader(
      rows.map((cells) => cells.map((cell) => cell.trim())),
      options,
    ),
  );
  if (headed) return headed.delimiter;
  if (readings[0].share >= 0.5) return '\t';
  const [best] = readings.toSorted((a, b) => b.share - a.share);
  return best.share >= (isNamedTable ? 0.3 : 0.9) ? best.delimiter : undefined;
}

/** The end of the last line that leaves no quotation open. */
function balancedEnd(text: string): number {
  let open = false;
  let end = 0;
  for (const { 0: mark, index } of text.matchAll(/["\n]/g)) {
    if (mark === '"') open = !open;
    else if (!open) end = index + 1;
  }
  return end;
}

export class DelimitedRows {
  /** Text after the last line break, not yet cleaned. */
  private tail = '';
  /** Whole lines of a row that is not complete. */
  private held = '';
  private line = 1;
  /** For tabs, undefined until the first quotation marks show whether a spreadsheet wrote the file. */
  private quoted: boolean | undefined;

  constructor(private readonly delimiter: string) {
    if (delimiter !== '\t') this.quoted = true;
  }

  /** The rows that this part completes and that are not blank, their cells trimmed. */
  write(part: string, last: boolean): TableRow[] {
    const raw = this.tail + part;
    // A final "\r" may be the first half of a line break.
    const end = last ? raw.length : raw.lastIndexOf('\n') + 1 || raw.slice(0, -2).lastIndexOf('\r') + 1;
    this.tail = raw.slice(end);
    let text = this.held + cleanText(raw.slice(0, end));
    if (this.line === 1) text = text.replace(PREAMBLE, '\n');

    const rows: TableRow[] = [];
    for (const cells of this.split(text, last)) {
      const row = { line: this.line++, cells: cells.map((cell) => unguardFormula(cell).trim()) };
      if (this.quoted) for (const cell of cells) this.line += countLineBreaks(cell);
      if (row.cells.some(Boolean)) rows.push(row);
    }
    if (this.held.length + this.tail.length > LIMITS.unitCharacters) {
      if (this.held) throw this.quoteError(this.line);
      throw new InputError(`Line ${this.line} is longer than the limit of ${LIMITS.unitCharacters} characters.`);
    }
    return rows;
  }

  private split(text: string, last: boolean): string[][] {
    if (this.quoted === undefined && text.includes('"')) {
      const sample = last ? text : text.slice(0, balancedEnd(text));
      if (sample.includes('"') || text.length - sample.length > 65_536) this.quoted = splitQuoted(sample) !== undefined;
      else {
        this.held = text.slice(sample.length);
        return this.splitPlain(sample, last);
      }
    }
    this.held = '';
    if (!this.quoted) return this.splitPlain(text, last);

    const parser = new Papa.Parser({ delimiter: this.delimiter, newline: '\n' });
    const { data, errors, meta } = parser.parse(text, 0, !last) as Papa.ParseResult<string[]>;
    const fault = errors.find(({ row = 0 }) => row < data.length);
    if (fault) {
      const before = data.slice(0, fault.row);
      throw this.quoteError(this.line + before.length + countLineBreaks(before.flat().join('')));
    }
    this.held = last ? '' : text.slice(meta.cursor);
    return data;
  }

  private splitPlain(text: string, last: boolean): string[][] {
    const lines = text.split('\n');
    if (!last) lines.pop();
    return lines.map((line) => line.split('\t'));
  }

  private quoteError(line: number): InputError {
    return new InputError(
      `Line ${line} has a quotation mark that is not closed at the end of its cell. Double it, or check that the file is whole.`,
    );
  }
}
