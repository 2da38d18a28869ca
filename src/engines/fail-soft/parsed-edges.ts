import type { Chart, Edge, Span } from '../../chart/chart.ts';
import { sourceEdges } from '../../chart/pipeline.ts';
import { KNOWLEDGE } from '../knowledge/knowledge.ts';

export const lengthOf = ({ start, end }: Span): number => end - start;

/** In nats. */
export const weightOf = (edge: Edge): number =>
  edge.lexeme ? Math.log(edge.lexeme.probability) : lengthOf(edge) * Math.log(edge.quality);

/** The words and parsed phrases of a chart, with the source text in their gaps. */
export const parsedEdges = (chart: Chart): Edge[] => {
  const usable = chart.edges.filter(({ quality, lexeme, engine }) => quality > 0 && (lexeme || engine === KNOWLEDGE));
  return [...usable, ...sourceEdges(chart, usable)];
};
