import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chartWalk, triangularTable } from './walk.ts';

const scoreOf = (edge) => edge.score;
const edge = (start, end, score) => ({ start, end, score });

const charts = fc.integer({ min: 1, max: 8 }).chain((size) =>
  fc.record({
    size: fc.constant(size),
    edges: fc.array(
      fc
        .tuple(fc.nat(size - 1), fc.nat(3), fc.nat(150))
        .map(([start, extra, score]) => edge(start, Math.min(size, start + 1 + extra), score / 10)),
      { maxLength: 25, size: 'max' },
    ),
  }),
);

const bruteForce = (edges, from, to) =>
  from === to
    ? 0
    : Math.max(
        ...edges
          .filter((e) => e.start === from && e.end <= to)
          .map((e) => e.score * (e.end - e.start) + bruteForce(edges, e.end, to)),
      );

test('a long edge wins only if it beats the weighted mean of the short ones', () => {
  const short = [edge(0, 1, 2), edge(1, 3, 5)];
  expect(chartWalk(3, [...short, edge(0, 3, 3.9)], scoreOf)).toEqual({ edges: short, score: 4 });
  expect(chartWalk(3, [...short, edge(0, 3, 4.1)], scoreOf).edges).toEqual([edge(0, 3, 4.1)]);
});

test('a gap leaves no cover, and no tokens an empty one', () => {
  expect(chartWalk(3, [edge(0, 1, 1), edge(2, 3, 1)], scoreOf)).toBeUndefined();
  expect(chartWalk(0, [], scoreOf)).toEqual({ edges: [], score: 0 });
});

test('the walk, the triangular table and brute force agree', () => {
  fc.assert(
    fc.property(charts, ({ size, edges }) => {
      const best = bruteForce(edges, 0, size) / size;
      const cover = chartWalk(size, edges, scoreOf);
      expect(cover?.score ?? -Infinity).toBeCloseTo(best);
      triangularTable(size, edges, scoreOf).forEach((row, i) =>
        row.forEach((cell, j) => expect(cell).toBeCloseTo(bruteForce(edges, i, i + j + 1) / (j + 1))),
      );
      if (cover) expect([...cover.edges.map((e) => e.start), size]).toEqual([0, ...cover.edges.map((e) => e.end)]);
    }),
    { seed: 1994, numRuns: 300 },
  );
});
