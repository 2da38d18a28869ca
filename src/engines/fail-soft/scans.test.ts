import { expect, test } from 'vitest';
import { rankedSlot } from '../../chart/rendering.ts';
import { scanBothWays } from './scans.ts';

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
