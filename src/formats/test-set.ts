import { InputError } from '../text/input-error.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { readText } from './decode.ts';
import { languageCodes, pairColumns, readTable } from './table.ts';
import type { Languages } from './text-document.ts';

export interface TestRow {
  source: string;
  reference: string;
  /** From further columns of the target language. */
  otherReferences?: string[];
  /** The id of the document that the row comes from. */
  doc?: string;
}

export interface TestSet {
  rows: TestRow[];
  /** Recorded output of other systems, a text for each row. The name is the column's heading: `mt:NAME`. */
  systems: { name: string; outputs: string[] }[];
}

export const referencesOf = ({ reference, otherReferences = [] }: TestRow): string[] => [reference, ...otherReferences];

export const mostReferences = (rows: readonly TestRow[]): number =>
  rows.reduce((most, row) => Math.max(most, referencesOf(row).length), 0);

export function readTestSet(input: string | Uint8Array, languages: Languages): TestSet {
  const table = readTable(readText(input, languages.from), languages);
  const { header, rows } = table;
  if (rows.length === 0) throw new InputError('The test set has no rows.');
  const { source, reference } = pairColumns(table, languages);
  if (reference < 0) {
    throw new InputError(`The test set has no references: it needs a tab-separated column headed "${languages.to}".`);
  }
  const holdsReference = (heading: string): boolean =>
    heading.toLowerCase() === header[reference].toLowerCase() ||
    languageCodes([heading]).some((code) => primaryLanguage(code) === primaryLanguage(languages.to));
  const others = header.flatMap((heading, column) =>
    column !== source && column !== reference && holdsReference(heading) ? [column] : [],
  );
  const referencesIn = (cells: string[]): string[] => [reference, ...others].flatMap((column) => cells[column] || []);
  const short = rows.find(({ cells }) => referencesIn(cells).length === 0 && cells[source]);
  if (short) throw new InputError(`Line ${short.line} has no reference. Add one, or remove the line.`);

  const doc = header.findIndex((heading) => heading.toLowerCase() === 'doc');
  return {
    rows: rows.map(({ cells }) => {
      const [first = '', ...otherReferences] = referencesIn(cells);
      return {
        source: cells[source] ?? '',
        reference: first,
        ...(otherReferences.length > 0 && { otherReferences }),
        ...(cells[doc] && { doc: cells[doc] }),
      };
    }),
    systems: header.flatMap((heading, column) =>
      /^mt:/i.test(heading)
        ? [{ name: `mt:${heading.slice(3)}`, outputs: rows.map(({ cells }) => cells[column] ?? '') }]
        : [],
    ),
  };
}
