import { InputError } from '../text/input-error.ts';
import { readText } from './decode.ts';
import { pairColumns, readTable } from './table.ts';
import type { Languages } from './text-document.ts';

export interface TestRow {
  source: string;
  reference: string;
  /** The id of the document that the row comes from. */
  doc?: string;
}

export interface TestSet {
  rows: TestRow[];
  /** Recorded output of other systems, a text for each row. The name is the column's heading: `mt:NAME`. */
  systems: { name: string; outputs: string[] }[];
}

export function readTestSet(input: string | Uint8Array, languages: Languages): TestSet {
  const table = readTable(readText(input, languages.from), languages);
  const { header, rows } = table;
  if (rows.length === 0) throw new InputError('The test set has no rows.');
  const { source, reference } = pairColumns(table, languages);
  if (reference < 0) {
    throw new InputError(`The test set has no references: it needs a tab-separated column headed "${languages.to}".`);
  }
  const short = rows.find(({ cells }) => !cells[reference] && cells[source]);
  if (short) throw new InputError(`Line ${short.line} has no reference. Add one, or remove the line.`);

  const doc = header.findIndex((heading) => heading.toLowerCase() === 'doc');
  return {
    rows: rows.map(({ cells }) => ({
      source: cells[source] ?? '',
      reference: cells[reference] ?? '',
      ...(cells[doc] && { doc: cells[doc] }),
    })),
    systems: header.flatMap((heading, column) =>
      /^mt:/i.test(heading)
        ? [{ name: `mt:${heading.slice(3)}`, outputs: rows.map(({ cells }) => cells[column] ?? '') }]
        : [],
    ),
  };
}
