import { expect, test } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { rankedSlot } from '../../chart/rendering.ts';
import { tokenize } from '../../text/tokens.ts';
import { scanBothWays } from './fail-softening.ts';
import { cutLongSentence } from './long-sentences.ts';

/** Edges as "start-end" or "start-end@quality", over single words. */
function scanned(size: number, notation: string) {
  const singles = Array.from({ length: size }, (_, at) => `${at}-${at + 1}`);
  const edges = [...notation.split(' '), ...singles].map((item) => {
    const [start, end, quality = 1] = item.split(/[-@]/).map(Number);
    return { start, end, quality, engine: 'knowledge', rendering: rankedSlot(start, end, 'knowledge', [item]) };
  });
  return scanBothWays(size, edges)
    .map(({ start, end }) => `${start}-${end}`)
    .join(' ');
}

test.each([
  ['the scan from the left, if its set is smaller', 5, '0-4 3-5', '0-4 4-5'],
  ['the scan from the right, if its set is smaller', 5, '0-2 1-5', '0-1 1-5'],
  ['the heavier of two sets of one size', 3, '0-2@0.5 1-3@0.9', '0-1 1-3'],
  ['the heavier of two sets of one size', 3, '0-2@0.9 1-3@0.5', '0-2 2-3'],
])('fail softening takes %s', (_, size, edges, wanted) => expect(scanned(size, edges)).toBe(wanted));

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
