import type { Chart, Edge, Span } from '../../chart/chart.ts';
import { sourceEdges, type Recognizer, type Selector } from '../../chart/pipeline.ts';
import { sequence } from '../../chart/rendering.ts';
import { chartWalk } from '../../chart/walk.ts';
import { FAIL_SOFT } from '../fail-soft/fail-soft.ts';
import { KNOWLEDGE } from '../knowledge/knowledge.ts';

const lengthOf = ({ start, end }: Span): number => end - start;
const weightOf = (edge: Edge): number =>
  edge.lexeme ? Math.log(edge.lexeme.probability) : lengthOf(edge) * Math.log(edge.quality);
const candidates = (chart: Chart): Edge[] => {
  const usable = chart.edges.filter(({ quality, lexeme, engine }) => quality > 0 && (lexeme || engine === KNOWLEDGE));
  return [...usable, ...sourceEdges(chart, usable)];
};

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

/** The paper's way: the preferred set becomes the children of a virtual sentence. */
export const failSoftening: Recognizer = {
  name: FAIL_SOFT,
  recognize(chart) {
    if (chart.size === 0) return [];
    const parts = scanBothWays(chart.size, candidates(chart));
    const tree = (): string =>
      `(SENTENCE ${parts.map((part) => part.explain?.().tree ?? chart.source(part)).join(' ')})`;
    const rendering = sequence(parts.map((part) => part.rendering));
    return [
      {
        start: 0,
        end: chart.size,
        engine: FAIL_SOFT,
        quality: 1,
        rendering,
        parts,
        explain: () => ({ tree: tree(), frame: '' }),
      },
    ];
  },
};

/** What it costs, in nats, to leave two phrases unjoined. */
const BREAK = 2;

/** Keeps the parsed phrases of the likeliest cover. Generating from all the others would cost more than it gains. */
export const likeliestParse: Selector = {
  name: 'likeliest parse',
  select(chart) {
    const cover = new Set(
      chartWalk(chart.size, candidates(chart), (edge) => (weightOf(edge) - BREAK) / lengthOf(edge))?.edges,
    );
    return chart.edges.filter((edge) => edge.engine !== KNOWLEDGE || cover.has(edge));
  },
};
