import { expect, test } from 'vitest';
import type { Target } from '../../storage/records.ts';
import { caretAt } from '../../text/change.ts';
import { applyEdit, changeTarget, type Editing, NO_HISTORY } from './edit.ts';
import { moveEdit } from './move.ts';
import { parseTarget, showTarget } from './notation.ts';
import { pickEdit } from './pick.ts';
import { canRewalk, pinsOf, rewalkEdit } from './rewalk.ts';

test.each([
  ['«The|A» «cat» «sat».', 0, 1, '«Cat» «the|a» «sat».'],
  ['«The cat|A cat» «sat» «today».', 2, 0, '«Today» «the cat|a cat» «sat».'],
  ['«An» «owl» «big».', 2, 1, '«A» «big» «owl».'],
  ['«Spain» «won» «today».', 2, 0, '«Today» «Spain» «won».'],
  ['«Spain» «won».', 0, 1, '«Won» «Spain».'],
  ['«I» «won».', 0, 1, '«Won» «I».'],
  ['«Today», «we» «won».', 0, 2, '«We» «won» «today».'],
  ['«We» «won», «today».', 2, 0, '«Today» «we» «won».'],
  ['«我»«今天»«去»', 2, 1, '«我»«去»«今天»'],
])('in %s, moving phrase %i to %i', (notation, from, to, expected) => {
  const target = parseTarget(notation);
  const { changes, phrases } = moveEdit(target, from, to, 'en', (text) => text.trim().startsWith('Spain'));
  expect(showTarget(changeTarget(target, changes, phrases!))).toBe(expected);
});

function picked(target: Target, index: number): Editing {
  const row = { index: 0, source: target, target, confirmed: false, effort: { keys: 0, picks: 0 } };
  const edit = pickEdit(target, index, target.phrases[index].alternatives[0], 'en');
  return applyEdit({ row, selection: caretAt(0), history: NO_HISTORY }, edit);
}

test('a new walk keeps the pin’s menu, costs nothing, and is undone with the pick', () => {
  const draft = parseTarget('«The» «cat|cats» «sits»');
  const editing = picked(draft, 1);
  expect(pinsOf(editing.row.target!)).toEqual([{ sourceStart: 1, sourceEnd: 2, text: 'cats' }]);
  const walked = applyEdit(editing, rewalkEdit(editing.row.target!, parseTarget('«The» «cats» «sit»'), 1)!.edit);
  expect(showTarget(walked.row.target!)).toBe('«The» «cats|cat» «sit»');
  expect(walked.row.effort).toEqual({ keys: 0, picks: 1 });
  expect(applyEdit(walked, { kind: 'undo' }).row.target).toEqual(draft);
});

test('a new walk is refused if it changes a pin, even by a capital', () => {
  const { target } = picked(parseTarget('«The» «State|state» «is»'), 1).row;
  expect(rewalkEdit(target!, parseTarget('«A» «State» «is»'), 1)).toBeUndefined();
});

test('there is no new walk after typing, even between phrases, or with a phrase left out', () => {
  const editing = picked(parseTarget('«The» «cat|cats»'), 1);
  const typed = applyEdit(editing, { kind: 'key', changes: [{ from: 8, to: 8, insert: '!' }], selection: caretAt(9) });
  const rows = [editing, picked(typed.row.target!, 1), picked(parseTarget('«The» «cat|»'), 1)];
  expect(rows.map(({ row }) => canRewalk(row.target!))).toEqual([true, false, false]);
});
