import { expect, test } from 'vitest';
import type { Row } from '../../storage/records.ts';
import { parseTarget } from '../editing/notation.ts';
import { writeEffortLog } from './csv.ts';
import { Logbook } from './log.ts';

const ROW: Row = { index: 0, source: { text: '=1+1', tags: [] }, confirmed: false, effort: { keys: 1, picks: 0 } };

test('a break counts as half a minute, and what was gathered is written once', () => {
  const times = [0, 1000, 601_000, 601_500];
  const book = new Logbook(
    () => true,
    () => times.shift()!,
  );
  book.note({ navigation: 1 });
  const row = book.write(book.write(ROW, { characters: 1 }), { characters: 1 });
  expect(row.log).toEqual({ navigation: 1, characters: 2, activeMs: 31_500 });
});

test('the CSV has only logged rows, quoted, and no cell that a spreadsheet would run', () => {
  const csv = writeEffortLog([ROW, { ...ROW, index: 1, target: parseTarget('a, "b"'), log: { pastes: 2 } }]);
  expect(csv.split('\r\n').slice(1)).toEqual([`2,'=1+1,,"a, ""b""",no,0,0,0,0,0,0,0,0,0,0,2,0.0`, '']);
});
