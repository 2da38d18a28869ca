import { LENGTH_FACTOR } from '../chart/chart.ts';
import { Weights } from '../chart/weights.ts';
import { MODEL_WEIGHT } from './decoder.ts';

export interface Rates {
  /** The largest step of a weight that every sentence has, such as a level. */
  plain: number;
  /** The largest step of the weight of a cue. */
  cue: number;
}

/** These two multiply large numbers, so their steps are smaller. */
const DELICATE: Record<string, number | undefined> = { [MODEL_WEIGHT]: 0.3, [LENGTH_FACTOR]: 0.05 };
/** Damps the first steps of a weight, so that one sighting moves it little. */
const INITIAL_SQUARES = 6;

/**
 * Fits weights to preferences, one at a time: each says that one translation should have beaten another.
 * A weight's steps shrink as it is moved more often (AdaGrad), and the result is the mean over time.
 */
export class Fitting {
  /** Changes with each preference. */
  readonly weights: Weights;
  private readonly history = new Map<string, { squares: number; updates: number; lateness: number }>();
  private time = 0;

  constructor(
    start: Weights,
    private readonly rates: Rates,
  ) {
    this.weights = new Weights(start.entries());
  }

  /** `difference` is the features of the better translation less those of the worse. */
  prefer(difference: Iterable<readonly [string, number]>, importance = 1): void {
    this.time++;
    for (const [name, value] of difference) {
      const record = this.history.get(name) ?? { squares: INITIAL_SQUARES, updates: 0, lateness: 0 };
      this.history.set(name, record);
      const gradient = importance * value;
      record.squares += gradient ** 2;
      const rate = name.includes('\t') ? this.rates.cue : this.rates.plain * (DELICATE[name] ?? 1);
      const step = (rate * gradient) / Math.sqrt(record.squares);
      this.weights.add(name, step);
      record.updates++;
      record.lateness += step * (this.time - 1);
    }
  }

  /** The mean weights, without those that were moved fewer than `fewest` times. */
  mean(fewest = 0): Weights {
    const entries = [...this.weights.entries()].flatMap(([name, value]): [string, number][] => {
      const record = this.history.get(name);
      if (!record) return [[name, value]];
      return record.updates < fewest && name.includes('\t') ? [] : [[name, value - record.lateness / this.time]];
    });
    return new Weights(entries);
  }
}
