import { expect, test } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { rankedSlot } from '../../chart/rendering.ts';
import { tokenize } from '../../text/tokens.ts';
import { Reorderer } from './reordering.ts';

test('a word that was never seen to jump passes a long fragment at a finite cost', () => {
  const moves = { passesPrevious: 0.9, passesNext: 0.9, jumpsBack: 0, jumpsAhead: 0 };
  const block = (start, end) => ({ start, end, quality: 1, rendering: rankedSlot(start, end, 'm', ['x']), ...moves });
  const [swap] = new Reorderer('m', new Chart('a b c', tokenize('a b c')), [block(0, 1), block(1, 3)]).edges();
  expect(swap.rendering.features.filter(([, value]) => !Number.isFinite(value))).toEqual([]);
});
