import { expect, test } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { tokenize } from '../../text/tokens.ts';
import { cutLongSentence } from './long-sentences.ts';

test('each level cuts only a sentence that is past its length', () => {
  const levels = [
    { past: 21, trigrams: ['* ; *'] },
    { past: 25, trigrams: ['* , but'] },
  ];
  const parts = (words: number) => {
    const text = `${'a '.repeat(6)}; ${'a '.repeat(6)}, but ${'a '.repeat(words - 13)}`;
    return cutLongSentence(new Chart(text, tokenize(text)), levels).length;
  };
  expect([21, 22, 25, 26].map(parts)).toEqual([1, 2, 2, 3]);
});
