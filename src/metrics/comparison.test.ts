import { expect, test } from 'vitest';
import { savingsInterval } from './bootstrap.ts';
import { rankCorrelation } from './correlation.ts';

test('the interval of savings is that of theory, and the same each time', () => {
  // Half of 400 segments are free and half save nothing: 50 ± 1.96 × 2.5.
  const costs = Array.from({ length: 400 }, (_, i) => 10 * (i % 2));
  const fromNothing = costs.map(() => 10);
  const [low, high] = savingsInterval(costs, fromNothing);
  expect(Math.abs(low - 45.1)).toBeLessThan(0.6);
  expect(Math.abs(high - 54.9)).toBeLessThan(0.6);
  expect(savingsInterval(costs, fromNothing)).toEqual([low, high]);
});

test('a segment is resampled with its own length', () =>
  expect(savingsInterval([1, 50, 200], [2, 100, 400])).toEqual([50, 50]));

test('rank correlation sees only order, and shares tied ranks', () => {
  expect(rankCorrelation([1, 2, 30], [5, 600, 601])).toBe(1);
  expect(rankCorrelation([1, 2, 30], [9, 3, 2])).toBe(-1);
  expect(rankCorrelation([1, 2, 3, 4, 5], [5, 6, 7, 8, 7])).toBeCloseTo(0.8208, 4);
  expect(rankCorrelation([1, 2], [3, 3])).toBeUndefined();
  expect(rankCorrelation([], [])).toBeUndefined();
});
