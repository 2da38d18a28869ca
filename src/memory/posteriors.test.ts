import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestStates, markovPosteriors } from './posteriors.ts';

const transitions = { stay: 0.1, advance: 0.6 };

test('an ambiguous word follows its neighbours', () => {
  const matrix = Float64Array.from([...[0, 0, 1, 0], ...[0, 1, 0, 1]]);
  markovPosteriors(matrix, 2, 4, transitions);
  expect(bestStates(matrix, 2, 4, 0.5)).toEqual([2, 3]);
});

test('where every word has a likely source, its posteriors sum to about 1', () => {
  const weights = fc.array(fc.double({ min: 0.5, max: 1, noNaN: true }), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(weights, (values) => {
      const matrix = Float64Array.from(values);
      markovPosteriors(matrix, 4, 3, transitions);
      for (let row = 0; row < 12; row += 3) expect(matrix[row] + matrix[row + 1] + matrix[row + 2]).toBeCloseTo(1);
    }),
    { seed: 1 },
  );
});
