// Turns the rows of a spreadsheet, in whatever file, into entries.
import { InputError } from '../../text/input-error.ts';
import { plainSegment } from '../../text/segment.ts';
import type { TableRow } from '../cells.ts';
import type { Collector } from './collector.ts';
import { languageNamed } from './language-names.ts';
import { guessLayout, isLanguageColumn, UNDETERMINED, type Guess } from './layout.ts';
import { NoColumnsError } from './refusals.ts';
import { isForbiddenStatus } from './status.ts';
import type { ResourceOptions, Variant } from './types.ts';

/** The rows that a layout is guessed from, and that a preview shows. */
export const SAMPLE_ROWS = 50;
const YES = /^(?:true|yes|y|x|1|s[ií]|oui|ja|verdadero|vrai|wahr|vero)$/i;

export class TableEntries {
  private sample: TableRow[] = [];
  private guess: Guess | undefined;

  /** `delimiter` is undefined for a workbook, whose cells cannot run over. */
  constructor(
    private readonly collector: Collector,
    private readonly options: ResourceOptions,
    private readonly delimiter?: string,
  ) {}

  /** Takes rows that are not blank. */
  write(rows: TableRow[], last: boolean): void {
    if (!this.guess) {
      this.sample = this.sample.concat(rows);
      if (this.sample.length < SAMPLE_ROWS && !last) return;
      this.guess = this.chooseLayout(this.sample.slice(0, SAMPLE_ROWS).map(({ cells }) => cells));
      rows = this.sample.splice(0).slice(this.guess.layout.firstRow);
    }
    for (const row of rows) this.read(row, this.guess);
  }

  private chooseLayout(rows: string[][]): Guess {
    const guess = guessLayout(rows, this.options);
    const { layout = guess.layout } = this.options;
    if (rows.length > 0 && rows.every((cells) => cells.length < 2)) {
      throw new NoColumnsError(
        'The table has one column. A memory or a term list needs one for each of two languages.',
      );
    }
    if (layout.columns.filter(isLanguageColumn).length < 2) {
      throw new InputError('The table needs two columns of text, each with its language.');
    }
    const header = layout.firstRow === guess.layout.firstRow ? guess.header : [];
    const languageColumns = [...guess.languageColumns].filter(([i]) => layout.columns[i] === guess.layout.columns[i]);
    return { layout, header, languageColumns: new Map(languageColumns) };
  }

  private read({ line, cells }: TableRow, { layout: { columns }, header, languageColumns }: Guess): void {
    // Files that were joined repeat their header.
    if (header.length > 0 && header.every((heading, i) => heading === (cells[i] ?? ''))) return;
    // A table copied from a chat or a wiki comes in a Markdown fence.
    if (cells.length === 1 && cells[0].startsWith('```')) return;
    const where = `${this.delimiter ? 'line' : 'row'} ${line}`;
    const hasFixedWidth = this.delimiter && (header.length > 0 || this.delimiter !== '\t');
    if (hasFixedWidth && cells.some((cell, i) => cell && i >= Math.max(columns.length, header.length))) {
      const why = `${cells.length} cells for ${columns.length} columns; is there a stray separator?`;
      return this.collector.skip(where, why);
    }
    const variants: Variant[] = [];
    const notes: string[] = [];
    const marks: string[] = [];
    columns.forEach((column, i) => {
      const cell = cells[i] ?? '';
      if (isLanguageColumn(column)) {
        const naming = languageColumns.get(i);
        const language = (naming !== undefined && languageNamed(cells[naming] ?? '')) || column;
        variants.push({ language: language === UNDETERMINED ? '' : language, segment: plainSegment(cell) });
      } else if (cell && column) (column === 'note' ? notes : marks).push(cell);
    });
    // Spreadsheets keep rows in which only a number or a default was filled in.
    if (notes.length === 0 && variants.every(({ segment }) => !segment.text)) return;
    // A mark forbids the row's terms, or those of the languages that it lists.
    for (const mark of marks) {
      const listed = mark.split(' ');
      const all =
        !variants.some(({ language }) => listed.includes(language)) && (YES.test(mark) || isForbiddenStatus(mark));
      for (const variant of variants) if (all || listed.includes(variant.language)) variant.forbidden = true;
    }
    this.collector.add(where, variants, notes.join('\n'));
  }
}
