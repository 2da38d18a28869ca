import { expect, test } from 'vitest';
import type { Project, Row } from '../../storage/records.ts';
import { plainSegment } from '../../text/segment.ts';
import { checkRow, findTwins, isDismissed, withDismissal } from './row-checks.ts';

const project = { pair: { from: 'en', to: 'es' } } as Project;
const row = (text: string, more: Partial<Row> = {}): Row => ({
  index: 0,
  id: 0,
  place: { file: 0, unit: 0 },
  source: plainSegment('Take 5.'),
  target: { text, tags: [], phrases: [] },
  confirmed: false,
  effort: { keys: 0, picks: 0 },
  ...more,
});
const check = (row: Row) => checkRow(project, row, [], []);

test('a draft has only hard faults, and a locked row none', () => {
  const kinds = (more: Partial<Row>) => check(row('Tome 6', more)).map(({ kind }) => kind);
  expect(kinds({})).toEqual(['numbers']);
  expect(kinds({ confirmed: true })).toEqual(['numbers', 'punctuation']);
  expect(kinds({ confirmed: true, brief: { locked: true } })).toEqual([]);
});

test('dismissing one wrong number does not hide another', () => {
  const [[six], [seven]] = [check(row('Tome 6.')), check(row('Tome 7.'))];
  const dismissed = withDismissal(row('Tome 6.'), six, true);
  expect([isDismissed(dismissed, six), isDismissed(dismissed, seven)]).toEqual([true, false]);
  expect(withDismissal(dismissed, six, false).dismissed).toBeUndefined();
});

test('a source in another context is no twin', () => {
  const rows = [row(''), row('', { index: 1, brief: { context: 'menu' } }), row('', { index: 2 })];
  expect([...findTwins(rows).keys()]).toEqual([0, 2]);
});
