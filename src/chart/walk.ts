import { byStart, type Span } from './chart.ts';

export interface Cover<Item> {
  edges: Item[];
  /** The mean of the edges' scores, weighted by their lengths. */
  score: number;
}

/**
 * The best sequence of edges from 0 to `size`; undefined if there is none. Over a fixed span the weighted
 * mean is a sum, so one pass finds the optimum of the paper's table. Among equals the earlier edge wins.
 */
export function chartWalk<Item extends Span>(
  size: number,
  edges: readonly Item[],
  scoreOf: (edge: Item) => number,
): Cover<Item> | undefined {
  const totals = new Float64Array(size + 1).fill(-Infinity, 1);
  const lastEdges = new Array<Item | undefined>(size + 1);
  for (const edge of byStart(size, edges).flat()) {
    const total = totals[edge.start] + scoreOf(edge) * (edge.end - edge.start);
    if (total > totals[edge.end]) {
      totals[edge.end] = total;
      lastEdges[edge.end] = edge;
    }
  }
  if (totals[size] === -Infinity) return undefined;
  const cover: Item[] = [];
  for (let edge = lastEdges[size]; edge; edge = lastEdges[edge.start]) cover.push(edge);
  return { edges: cover.reverse(), score: size && totals[size] / size };
}

/** The paper's array: `table[i][j - i]` scores the best cover of tokens i to j, or is -Infinity. Cubic in `size`. */
export function triangularTable<Item extends Span>(
  size: number,
  edges: readonly Item[],
  scoreOf: (edge: Item) => number,
): number[][] {
  const table = Array.from({ length: size }, (_, i) => new Array<number>(size - i).fill(-Infinity));
  for (const edge of edges) {
    const column = edge.end - edge.start - 1;
    table[edge.start][column] = Math.max(table[edge.start][column], scoreOf(edge));
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let length = 2; length <= size - i; length++) {
      for (let left = 1; left < length; left++) {
        const right = length - left;
        const mean = (table[i][left - 1] * left + table[i + left][right - 1] * right) / length;
        if (mean > table[i][length - 1]) table[i][length - 1] = mean;
      }
    }
  }
  return table;
}
