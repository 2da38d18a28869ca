import { expect, test } from 'vitest';
import type { Project, Row } from '../../storage/records.ts';
import { caretAt } from '../../text/change.ts';
import { changeTarget } from './edit.ts';
import { moveEdit } from './move.ts';
import { parseTarget, showTarget } from './notation.ts';
import { pickEdit } from './pick.ts';
import { createEditorStore } from './store.ts';

test("a pick makes the particle and the particle's menu agree", () => {
  const target = parseTarget('«학교|학원»«를|가|로|에» «본다»');
  const { changes, phrases } = pickEdit(target, 0, target.phrases[0].alternatives[0], 'ko');
  expect(showTarget(changeTarget(target, changes, phrases))).toBe('«학원|학교»«을|이|으로|에» «본다»');
});

test.each([
  ['«나»«는» «책»«을» «본다».', 0, 1, '«책»«을» «나»«는» «본다».', 2],
  ['«나»«는» «책»«을» «본다».', 2, 1, '«책»«을» «나»«는» «본다».', 0],
  ['«오늘» “«책»”«을» «본다».', 0, 1, '“«책»”«을» «오늘» «본다».', 2],
  ['«책»«» «본다».', 2, 0, '«본다» «책»«».', 0],
])('in %s, phrase %i moves past %i with its particle', (notation, from, to, expected, index) => {
  const target = parseTarget(notation);
  const { changes, phrases, phrase } = moveEdit(target, from, to, 'ko', () => false);
  expect([showTarget(changeTarget(target, changes, phrases)), phrase]).toEqual([expected, index]);
});

function typed(notation: string, ...changes: [from: number, to: number, insert: string][]) {
  const source = { text: 'A text.', tags: [] };
  const row = {
    index: 0,
    id: 0,
    source,
    target: parseTarget(notation),
    effort: { keys: 0, picks: 0 },
  } as unknown as Row;
  const store = createEditorStore({ project: { pair: { from: 'en', to: 'ko' } } as Project, rows: [row] });
  for (const [from, to, insert] of changes)
    store.getState().edit({ kind: 'key', changes: [{ from, to, insert }], selection: caretAt(from + insert.length) });
  return store.getState;
}

test.each<[string, [number, number, string][], string]>([
  ['«학교»«를|가» «본다»', [[0, 2, '책']], '«책|학교»«을|이» «본다»'],
  [
    '«집»«으로» «간다»',
    [
      [0, 1, ''],
      [0, 0, '학교'],
    ],
    '학교«로» «간다»',
  ],
  ['«학교»«에|가» «있다»', [[2, 2, '앞']], '«학교앞|학교»«에|이» «있다»'],
  ['“«책»”«을» «본다»', [[1, 2, '지도']], '“«지도|책»”«를» «본다»'],
  // A particle that was typed, and the word "this", stay.
  ['«책»«이» «있다»', [[1, 2, '가']], '«책»«가|이» «있다»'],
  ['«나»«는» «이» «책»', [[3, 3, '바로']], '«나»«는» 바로«이» «책»'],
])('%s, typed over by %j, is confirmed as %s', (notation, changes, expected) => {
  const now = typed(notation, ...changes);
  now().confirm();
  expect([showTarget(now().rows[0].target!), now().rows[0].confirmed]).toEqual([expected, true]);
});

test('agreement costs no key, and is undone with the typing', () => {
  const now = typed('«학교»«를» «본다»', [0, 2, '책']);
  now().agree();
  expect([now().rows[0].target!.text, now().rows[0].effort.keys]).toEqual(['책을 본다', 1]);
  now().edit({ kind: 'undo' });
  expect(now().rows[0].target!.text).toBe('학교를 본다');
});
