import { byStart, type Edge } from '../../chart/chart.ts';
import { sequence } from '../../chart/rendering.ts';

/** An edge, with how likely its examples are to change places with their neighbours. */
export interface Movable extends Edge {
  passesPrevious: number;
  passesNext: number;
}

/** A swap is tried if the product of the two probabilities reaches this. */
const LEAST_EVIDENCE = 0.01;
const LONGEST_SWAP = 8;

const logOdds = (probability: number): number => Math.log(probability / (1 - probability));

/** Edges that put two neighbouring fragments the other way round. */
export function swaps(edges: readonly Movable[], size: number): Edge[] {
  const starting = byStart(size, edges);
  return edges.flatMap((left) =>
    starting[left.end]
      .filter((right) => right.end - left.start <= LONGEST_SWAP)
      .filter((right) => left.passesNext * right.passesPrevious >= LEAST_EVIDENCE)
      .map((right) => swap(left, right)),
  );
}

function swap(left: Movable, right: Movable): Edge {
  const { engine, start } = left;
  const { end } = right;
  const rendering = sequence(
    [right.rendering, left.rendering],
    [
      [`${engine}-swap`, 1],
      [`${engine}-swap-odds`, logOdds(left.passesNext) + logOdds(right.passesPrevious)],
      [`${engine}-swap-length`, end - start],
    ],
  );
  const quality = (left.quality * (left.end - start) + right.quality * (end - right.start)) / (end - start);
  return { start, end, engine, quality, rendering };
}
