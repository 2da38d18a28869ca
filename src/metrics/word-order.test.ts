import { expect, test } from 'vitest';
import { wordOrderStatistics } from './word-order.ts';

test.each([
  ['a cat black', 'A black cat.', 'en', [2, 3, 1]],
  ['today we went home', 'we went home today', 'en', [6, 4, 1]],
  ['d c b a', 'a b c d', 'en', [8, 4, 3]],
  ['well , we left early', 'we all left', 'en', [0, 2, 0]],
  ['the big dog saw the cat', 'dog saw the cat', 'en', [0, 4, 0]],
  ['', 'a cat', 'en', [0, 0, 0]],
  ['猫黑', '黑猫。', 'zh', [2, 2, 1]],
  ['고양이 검은', '검은 고양이', 'ko', [2, 2, 1]],
])('the distances, shared words and moves of “%s” against “%s”', (draft, reference, language, expected) =>
  expect(wordOrderStatistics(draft, reference, language)).toEqual(expected),
);
