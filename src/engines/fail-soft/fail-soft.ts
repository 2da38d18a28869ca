import { type Chart, type Edge, edgeScore } from '../../chart/chart.ts';
import { sourceEdges, spanning, type Recognizer } from '../../chart/pipeline.ts';
import { sequence } from '../../chart/rendering.ts';
import { chartWalk } from '../../chart/walk.ts';
import type { Weights } from '../../chart/weights.ts';

export const FAIL_SOFT = 'fail-soft';

/** The edge that spans the segment by setting `parts` side by side. */
export const wholeSegment = (chart: Chart, parts: Edge[]): Edge => ({
  start: 0,
  end: chart.size,
  engine: FAIL_SOFT,
  quality: 1,
  rendering: sequence(parts.map((part) => part.rendering)),
  parts,
});

/** Where no edge spans the segment, the chart walk's best sequence becomes the children of one that does. */
export const failSoft = (weights: Weights): Recognizer => ({
  name: FAIL_SOFT,
  recognize(chart) {
    if (chart.size === 0 || spanning(chart).length > 0) return [];
    const usable = chart.edges.filter(({ quality }) => quality > 0);
    const edges = [...usable, ...sourceEdges(chart, usable)];
    return [wholeSegment(chart, chartWalk(chart.size, edges, (edge) => edgeScore(edge, weights))!.edges)];
  },
});
