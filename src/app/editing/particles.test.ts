import { expect, test } from 'vitest';
import { changeTarget } from './edit.ts';
import { moveEdit } from './move.ts';
import { parseTarget, showTarget } from './notation.ts';
import { pickEdit } from './pick.ts';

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
