import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortSuffixes, SuffixArray } from './suffix-array.ts';
import { complete } from './task.ts';

const index = (words: number[]): SuffixArray => {
  const tokens = Uint32Array.from([...words, 0]);
  return new SuffixArray(tokens, complete(sortSuffixes(tokens, 4)));
};

test('finds the same occurrences as a scan, and none across a boundary', () => {
  const text = fc.array(fc.nat(3), { maxLength: 200, size: 'max' });
  const phrases = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(text, phrases, (words, phrase) => {
      const array = index(words);
      const range = array.find(phrase);
      const found = range ? array.sample(range, Infinity).sort((a, b) => a - b) : [];
      expect(found).toEqual([...words.keys()].filter((at) => phrase.every((word, i) => words[at + i] === word)));
    }),
    { seed: 1 },
  );
});

test('samples a frequent word without repeats', () => {
  const array = index(Array(1000).fill(1));
  expect(new Set(array.sample(array.find([1])!, 10)).size).toBe(10);
});
