import type { ChartEdge } from '../../translator/types.ts';

/** Stacks edges so that none overlap. The cover has the first lane to itself; better edges lie higher. */
export function packLanes(edges: readonly ChartEdge[]): ChartEdge[][] {
  const lanes: ChartEdge[][] = [];
  for (const edge of edges.filter(({ inCover }) => !inCover).sort((a, b) => b.score - a.score)) {
    const free = lanes.find((lane) => lane.every((other) => other.end <= edge.start || edge.end <= other.start));
    if (free) free.push(edge);
    else lanes.push([edge]);
  }
  return [edges.filter(({ inCover }) => inCover), ...lanes].map((lane) => lane.sort((a, b) => a.start - b.start));
}
