import type { Chart } from '../../chart/chart.ts';
import { chartWalk } from '../../chart/walk.ts';
import { KNOWLEDGE } from './knowledge.ts';

/** The tree of the whole segment or, failing that, the longest likely phrases under one root. */
export function bestTree(chart: Chart): string | undefined {
  const trees = chart.edges.flatMap(({ start, end, quality, lexeme, engine, explain }) => {
    if (engine === KNOWLEDGE && explain && quality > 0)
      return { start, end, score: quality * (end - start) ** 0.2, tree: () => explain().tree };
    return lexeme
      ? { start, end, score: 0.5 * lexeme.probability, tree: () => `(${lexeme.category} ${chart.source(lexeme)})` }
      : [];
  });
  const tokens = chart.tokens.map(({ text }, start) => ({
    start,
    end: start + 1,
    score: 0,
    tree: () => `(x ${text})`,
  }));
  const parts = chartWalk(chart.size, [...trees, ...tokens], ({ score }) => score)!.edges.map(({ tree }) => tree());
  return parts.length > 1 ? `(FRAGMENTS ${parts.join(' ')})` : parts[0];
}
