import { savings } from './keystrokes.ts';
import { seededRandom } from './random.ts';

export const BOOTSTRAP = { confidence: 95, resamples: 1000, seed: 12345 } as const;

/** The percentile interval of savings over resampled segments. Every system is given the same resamples. */
export function savingsInterval(costs: readonly number[], fromNothing: readonly number[]): [low: number, high: number] {
  const { confidence, resamples, seed } = BOOTSTRAP;
  const random = seededRandom(seed);
  const scores = Float64Array.from({ length: resamples }, () => {
    let cost = 0;
    let whole = 0;
    for (let drawn = 0; drawn < costs.length; drawn++) {
      const segment = Math.floor(random() * costs.length);
      cost += costs[segment];
      whole += fromNothing[segment];
    }
    return savings(cost, whole);
  }).sort();
  const tail = (resamples * (100 - confidence)) / 200;
  return [scores[tail], scores[resamples - 1 - tail]];
}
