import { InputError } from '../text/input-error.ts';
import { plainSegment } from '../text/segment.ts';
import { writeCells } from './cells.ts';
import { pairColumns, readTable } from './table.ts';
import type { DocumentRow, Languages, TextDocument } from './text-document.ts';

/** A row for each row of a clean table, never split further. */
export function readTsv(text: string, languages: Languages): TextDocument {
  const table = readTable(text, languages);
  const { source, reference } = pairColumns(table, languages);
  if (table.rows.length > 0 && !table.rows.some(({ cells }) => cells[source])) {
    throw new InputError(`Column ${source + 1}, which should hold the "${languages.from}" text, is empty.`);
  }
  const filled = table.rows.filter(({ cells }) => cells[source] || cells[reference]);
  const rows = filled.map(({ cells }): DocumentRow => {
    const machine = table.header.flatMap((heading, column) =>
      /^mt:./i.test(heading) && cells[column] ? { origin: heading.slice(3), text: cells[column] } : [],
    );
    return {
      source: plainSegment(cells[source] ?? ''),
      ...(cells[reference] && { reference: cells[reference] }),
      ...(machine.length > 0 && { brief: { machine } }),
    };
  });
  return { format: 'tsv', rows, gaps: ['', ...rows.map(() => '\n')] };
}

/** Sources and targets side by side, under a header of language codes. */
export const writeTsv = ({ rows }: TextDocument, targets: readonly string[], { from, to }: Languages): string =>
  writeCells([[from, to], ...rows.map(({ source }, i) => [source.text, targets[i]])]);
