import type { Selector } from '../../chart/pipeline.ts';
import { chartWalk } from '../../chart/walk.ts';
import { KNOWLEDGE } from '../knowledge/knowledge.ts';
import { lengthOf, parsedEdges, weightOf } from './parsed-edges.ts';

/** What it costs, in nats, to leave two phrases unjoined. */
const BREAK = 2;

/** Keeps the parsed phrases of the likeliest cover. Generating from all the others would cost more than it gains. */
export const likeliestParse: Selector = {
  name: 'likeliest parse',
  select(chart) {
    const cover = new Set(
      chartWalk(chart.size, parsedEdges(chart), (edge) => (weightOf(edge) - BREAK) / lengthOf(edge))?.edges,
    );
    return chart.edges.filter((edge) => edge.engine !== KNOWLEDGE || cover.has(edge));
  },
};
