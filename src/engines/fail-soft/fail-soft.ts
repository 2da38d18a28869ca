import { edgeScore } from '../../chart/chart.ts';
import { sourceEdges, spanning, type Recognizer } from '../../chart/pipeline.ts';
import { sequence } from '../../chart/rendering.ts';
import { chartWalk } from '../../chart/walk.ts';
import type { Weights } from '../../chart/weights.ts';

export const FAIL_SOFT = 'fail-soft';

/** Where no edge spans the segment, the chart walk's best sequence becomes the children of one that does. */
export const failSoft = (weights: Weights): Recognizer => ({
  name: FAIL_SOFT,
  recognize(chart) {
    if (chart.size === 0 || spanning(chart).length > 0) return [];
    const usable = chart.edges.filter(({ quality }) => quality > 0);
    const edges = [...usable, ...sourceEdges(chart, usable)];
    const parts = chartWalk(chart.size, edges, (edge) => edgeScore(edge, weights))!.edges;
    const rendering = sequence(parts.map((part) => part.rendering));
    return [{ start: 0, end: chart.size, engine: FAIL_SOFT, quality: 1, rendering, parts }];
  },
});
