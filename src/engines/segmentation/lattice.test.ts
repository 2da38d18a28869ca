import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLattice } from './lattice.ts';

const [LENGTH, SIZE] = [5, 3];
const scores = fc.double({ min: -20, max: 0, noNaN: true });
const tags = fc.integer({ min: 1, max: SIZE - 1 });
const extra = fc.tuple(fc.nat(LENGTH - 1), fc.integer({ min: 1, max: 3 }), tags, scores);
const weights = fc.array(fc.double({ min: 0.01, max: 5, noNaN: true }), { minLength: 9, maxLength: 9 });

test('the best path and the posteriors are those of trying every path', () => {
  const property = fc.property(fc.array(extra, { maxLength: 8 }), weights, (others, affinities) => {
    const states = [...Array.from({ length: LENGTH }, (_, at) => [at, 1, 1, -5]), ...others].map(
      ([start, length, tag, score]) => ({ start, end: Math.min(LENGTH, start + length), tag, score }),
    );
    const from = (at) =>
      at === LENGTH
        ? [[]]
        : states.filter(({ start }) => start === at).flatMap((word) => from(word.end).map((rest) => [word, ...rest]));
    const weigh = (path) =>
      [...path, { tag: 0, score: 0 }].reduce(
        (product, { tag, score }, at) => product * Math.exp(score) * affinities[(path[at - 1]?.tag ?? 0) * SIZE + tag],
        1,
      );
    const mass = (paths) => paths.reduce((sum, path) => sum + weigh(path), 0);
    const paths = from(0);

    const { best, posteriors } = decodeLattice(LENGTH, states, {
      size: SIZE,
      affinities: new Float64Array(affinities),
    });
    expect(weigh(best) / Math.max(...paths.map(weigh))).toBeCloseTo(1);
    for (const word of states)
      expect(posteriors.get(word)).toBeCloseTo(mass(paths.filter((path) => path.includes(word))) / mass(paths));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
