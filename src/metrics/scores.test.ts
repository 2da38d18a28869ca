import { expect, test } from 'vitest';
import { bleuScore, bleuStatistics } from './bleu.ts';
import { chrfScore, chrfStatistics } from './chrf.ts';
import { sumStatistics } from './statistics.ts';
import { terScore, terStatistics } from './ter.ts';
import { TOKENIZERS } from './tokenizers.ts';

test.each([
  ['13a', 'It\'s 3.5-4, "ok".', 'It\'s 3.5 - 4 , " ok " .'],
  ['zh', '用Vite吧，好', '用 Vite 吧 ， 好'],
  ['char', '학교 가', '학 교 가'],
] as const)('%s splits %s', (name, text, tokens) => expect(TOKENIZERS[name](text).join(' ')).toBe(tokens));

test.each([
  ['a b c d', 'a b c d', 100],
  ['a b c d e', 'a b c d x', 100 * ((4 / 5) * (3 / 4) * (2 / 3) * (1 / 2)) ** 0.25],
  ['a b c x', 'a b c d', 100 * ((3 / 4) * (2 / 3) * (1 / 2) * (1 / 2)) ** 0.25],
  ['a b c d', 'a b c d e f g h', 100 / Math.E],
  ['', 'a', 0],
])('BLEU of "%s" against "%s"', (hypothesis, reference, score) =>
  expect(bleuScore(bleuStatistics(hypothesis, reference))).toBeCloseTo(score),
);

test.each([
  ['a b', 'ab', 100],
  ['ab', 'ac', 25],
  ['a', 'ab', (100 * 5 * 0.5) / 4.5],
  ['', 'ab', 0],
])('chrF of "%s" against "%s"', (hypothesis, reference, score) =>
  expect(chrfScore(chrfStatistics(hypothesis, reference))).toBeCloseTo(score),
);

test.each([
  ['A b', 'a b', 0],
  ['c d e a b', 'a b c d e', 1],
  ['c x a b', 'a b c d', 2],
  ['', 'a b', 2],
  ['a b', '', 2],
])('TER from "%s" to "%s" counts %i edits', (hypothesis, reference, edits) =>
  expect(terStatistics(hypothesis, reference)[0]).toBe(edits),
);

test('a corpus is scored by its summed statistics', () =>
  expect(terScore(sumStatistics([terStatistics('x', 'a'), terStatistics('a b c', 'a b c')]))).toBe(25));
