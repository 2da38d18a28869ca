import { expect, test } from 'vitest';
import { compileChunkRules } from './chunk-rules.ts';
import { chunksOf } from './chunks.ts';
import { toyChart, toyDraft } from './toy-language.fixture.ts';

test.each([
  ['北京的工厂', 'The factory of Beijing'],
  ['在学校里', 'Inside the school'],
  ['3学校', '3 schools'],
])('%s is ordered by its rule', (source, draft) => expect(toyDraft(toyChart(source))).toBe(draft));

test('all chunks are left for the parser, and those of several words get edges', () => {
  const chart = toyChart('安娜访问了新学校。');
  expect(chunksOf(chart).map((chunk) => chunk.type + chart.source(chunk))).toEqual(['NP安娜', 'VP访问了', 'NP新学校']);
  const edges = chart.edges.filter(({ engine }) => engine === 'chunks');
  expect(edges.map((edge) => chart.source(edge))).toEqual(['访问了', '新学校']);
});

test('no chunk spans a token that has no word', () =>
  expect(chunksOf(toyChart('新？学校')).filter(({ words }) => words.length > 1)).toEqual([]));

test.each([
  ['3', 'none of its items'],
  ['XP:1', 'without rules'],
  ['NP:1', 'never end'],
])('a rule with %s is refused', (part, problem) =>
  expect(() => compileChunkRules({ NP: [{ from: '*', to: [part] }] })).toThrow(problem),
);
