import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chartWalk, triangularTable } from './walk.ts';

const paper = JSON.parse(readFileSync('../shared/cases/chart-walk.json', 'utf8'));
const edges = paper.edges.map(([start, last, score]) => ({ start, end: last + 1, score }));
const scoreOf = (edge) => edge.score;
// The paper truncates to one decimal.
const expectNear = (actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) => expect(Math.abs(value - expected[i])).toBeLessThanOrEqual(0.11));
};

test('the walk finds the cover of the Pangloss paper', () => {
  const cover = chartWalk(paper.tokens, edges, scoreOf);
  expect(cover.edges.map(({ start, end }) => [start, end - 1])).toEqual(paper.cover);
  expectNear([cover.score], [paper.score]);
});

test('the table has the cells of the paper', () => {
  const table = triangularTable(paper.tokens, edges, scoreOf);
  expect(table[8][2]).toBeCloseTo(paper.cell_8_10);
  expectNear(table[0].slice(1), paper.row_0_from_column_1);
  expectNear(table[9], paper.row_9_from_column_9);
});
