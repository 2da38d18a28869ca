import type { Row } from '../../storage/records.ts';

const MOST_RUNS = 12;

/** Such as "2, 5–9". */
export function listSegments(rows: readonly Row[]): string {
  const indexes = rows.map(({ index }) => index);
  const firsts = indexes.filter((index, at) => indexes[at - 1] !== index - 1);
  const lasts = indexes.filter((index, at) => indexes[at + 1] !== index + 1);
  const runs = firsts.map((first, at) => (first === lasts[at] ? `${first + 1}` : `${first + 1}–${lasts[at] + 1}`));
  return runs.slice(0, MOST_RUNS).join(', ') + (runs.length > MOST_RUNS ? ' and others' : '');
}
