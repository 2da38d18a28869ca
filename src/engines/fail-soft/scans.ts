import type { Edge } from '../../chart/chart.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { wholeSegment, FAIL_SOFT } from './fail-soft.ts';
import { lengthOf, parsedEdges, weightOf } from './parsed-edges.ts';

/** Takes the longest edge at each step, from the left (`start`) or from the right (`end`). Weights break ties. */
function scan(size: number, edges: readonly Edge[], from: 'start' | 'end'): Edge[] {
  const ranked = edges.toSorted((a, b) => lengthOf(b) - lengthOf(a) || weightOf(b) - weightOf(a));
  const set: Edge[] = [];
  for (let at = from === 'start' ? 0 : size; at !== (from === 'start' ? size : 0);) {
    const edge = ranked.find((each) => each[from] === at)!;
    set.push(edge);
    at = from === 'start' ? edge.end : edge.start;
  }
  return from === 'start' ? set : set.reverse();
}

/** The smaller of the two scans' sets, or of two alike the heavier. */
export function scanBothWays(size: number, edges: readonly Edge[]): Edge[] {
  const total = (set: readonly Edge[]): number => set.reduce((sum, edge) => sum + weightOf(edge), 0);
  const [left, right] = [scan(size, edges, 'start'), scan(size, edges, 'end')];
  return (right.length - left.length || total(left) - total(right)) < 0 ? right : left;
}

/** The way of FromTo/EK: the preferred set becomes the children of a virtual sentence. */
export const failSoftening: Recognizer = {
  name: FAIL_SOFT,
  recognize(chart) {
    if (chart.size === 0) return [];
    const parts = scanBothWays(chart.size, parsedEdges(chart));
    const tree = (): string =>
      `(SENTENCE ${parts.map((part) => part.explain?.().tree ?? chart.source(part)).join(' ')})`;
    return [{ ...wholeSegment(chart, parts), explain: () => ({ tree: tree(), frame: '' }) }];
  },
};
