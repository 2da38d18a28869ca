import { expect, test } from 'vitest';
import { gradedPieces, scoreGrades } from './grades.ts';

test('word sense is a mean over words, without those that do not count', () => {
  expect(scoreGrades([{ wordSense: 'aabx' }, { wordSense: 'c' }])).toEqual({ wordSense: { score: 0.625, graded: 2 } });
  expect(scoreGrades([{ wordSense: 'xx' }, {}])).toEqual({});
});

test('2 or more on the scale of 0 to 4 is a success', () =>
  expect(scoreGrades([...'0124'].map((clarity) => ({ clarity })))).toEqual({
    clarity: { score: 1.75, graded: 4, successes: 50 },
  }));

test('FSFE weighs its four levels 1, 0.6, 0.2 and 0', () =>
  expect(scoreGrades([...'bbgpe'].map((fsfeOrder) => ({ fsfeOrder }))).fsfeOrder?.score).toBeCloseTo(0.56));

test('punctuation is not graded, and unspaced text has words', () => {
  const words = (text: string) => gradedPieces(text).flatMap((piece) => (piece.isWord ? [piece.text] : []));
  expect(words('Well - it’s 5.')).toEqual(['Well', 'it’s', '5.']);
  expect(words('我们喜欢音乐。')).toEqual(['我们', '喜欢', '音乐']);
});
