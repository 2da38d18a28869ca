import { symmetrize } from './links.ts';
import {
  bestStates,
  diagonalPrior,
  UNALIGNED,
  LONGEST_UNIT,
  markovPosteriors,
  type Transitions,
} from './posteriors.ts';
import type { TranslationTable } from './translation-table.ts';

/** Forward, target words come from source words. */
export interface Directions<Value> {
  forward: Value;
  backward: Value;
}

/** The probability of a pair that the table does not list. */
const UNLISTED = 1e-6;
const LEAST_POSTERIOR = 0.3;

// Shared by all aligners, since each pair is finished before the next is begun.
const forward = new Float64Array(LONGEST_UNIT * LONGEST_UNIT);
const backward = new Float64Array(LONGEST_UNIT * LONGEST_UNIT);
/** Three numbers for each pair of words that the table lists: its entry and the two positions. */
const listed = new Uint32Array(3 * LONGEST_UNIT * LONGEST_UNIT);
const sourceTotals = new Float64Array(LONGEST_UNIT);
const targetTotals = new Float64Array(LONGEST_UNIT);
const nextPlace = new Int32Array(LONGEST_UNIT);

export const canAlign = (sourceLength: number, targetLength: number): boolean =>
  Math.min(sourceLength, targetLength) > 0 && Math.max(sourceLength, targetLength) <= LONGEST_UNIT;

/** Applies a table to one pair at a time. Without transitions it is fast_align's model, and with them an HMM. */
export class PairAligner {
  /** Where each target stem stands in the pair, or -1; `nextPlace` leads on to its other places. */
  private readonly firstPlace: Int32Array;
  private listedLength = 0;
  private sourceLength = 0;
  private targetLength = 0;

  constructor(
    private readonly table: TranslationTable,
    targetStemCount: number,
    private readonly transitions?: Directions<Transitions>,
  ) {
    this.firstPlace = new Int32Array(targetStemCount).fill(-1);
  }

  /** Finds the posteriors of a pair of stem sequences. `sure` lists positions that are known to belong together. */
  load(source: readonly number[], target: readonly number[], sure: readonly [number, number][] = []): void {
    const m = (this.sourceLength = source.length);
    const n = (this.targetLength = target.length);
    this.fillEmissions(source, target);
    for (const [i, j] of sure) forward[j * m + i] = backward[i * n + j] = 1;
    if (this.transitions) {
      markovPosteriors(forward, n, m, this.transitions.forward);
      markovPosteriors(backward, m, n, this.transitions.backward);
    } else {
      this.normalize();
    }
  }

  /** A link counts as far as both directions believe in it (Liang et al. 2006). */
  addExpectedCounts(counts: Float32Array): void {
    for (let k = 0; k < this.listedLength; k += 3) {
      const i = listed[k + 1];
      const j = listed[k + 2];
      counts[listed[k]] += Math.sqrt(forward[j * this.sourceLength + i] * backward[i * this.targetLength + j]);
    }
  }

  paths(): Directions<number[]> {
    return {
      forward: bestStates(forward, this.targetLength, this.sourceLength, LEAST_POSTERIOR),
      backward: bestStates(backward, this.sourceLength, this.targetLength, LEAST_POSTERIOR),
    };
  }

  links(): number[] {
    const paths = this.paths();
    return symmetrize(paths.backward, paths.forward);
  }

  /** The posteriors when each word is taken by itself. Those of unlisted pairs are as good as 0 already. */
  private normalize(): void {
    for (let k = 0; k < this.listedLength; k += 3) {
      const i = listed[k + 1];
      const j = listed[k + 2];
      forward[j * this.sourceLength + i] /= targetTotals[j];
      backward[i * this.targetLength + j] /= sourceTotals[i];
    }
  }

  /** Reading a source stem's short row from end to end is faster than searching it for each target. */
  private fillEmissions(source: readonly number[], target: readonly number[]): void {
    const { firstPlace, table } = this;
    const { offsets, targets } = table;
    const m = source.length;
    const n = target.length;
    forward.fill(UNLISTED, 0, m * n);
    backward.fill(UNLISTED, 0, m * n);
    sourceTotals.fill(UNALIGNED * n, 0, m);
    targetTotals.fill(UNALIGNED * m, 0, n);
    for (let j = 0; j < n; j++) {
      nextPlace[j] = firstPlace[target[j]];
      firstPlace[target[j]] = j;
    }
    const step = 1 / n;
    let length = 0;
    for (let i = 0; i < m; i++) {
      const place = (i + 0.5) / m - step / 2;
      for (let entry = offsets[source[i]], end = offsets[source[i] + 1]; entry < end; entry++) {
        for (let j = firstPlace[targets[entry]]; j >= 0; j = nextPlace[j]) {
          const prior = diagonalPrior(place - j * step);
          listed[length++] = entry;
          listed[length++] = i;
          listed[length++] = j;
          targetTotals[j] += forward[j * m + i] += prior * table.forward[entry];
          sourceTotals[i] += backward[i * n + j] += prior * table.backward[entry];
        }
      }
    }
    this.listedLength = length;
    for (let j = 0; j < n; j++) firstPlace[target[j]] = -1;
  }
}
