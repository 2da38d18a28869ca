import { ngramStatistics } from './statistics.ts';
import { TOKENIZERS } from './tokenizers.ts';

const ORDERS = 6;
const BETA = 2;

/** Three numbers an order: character n-grams of the hypothesis, of the reference, and matches. */
export const chrfStatistics = (hypothesis: string, reference: string): number[] =>
  ngramStatistics(TOKENIZERS.char(hypothesis), TOKENIZERS.char(reference), ORDERS).flatMap((counts) =>
    // An order that the reference is too short for does not count against the hypothesis.
    counts[1] === 0 ? [0, 0, 0] : counts,
  );

/** chrF2 (Popović 2015) of summed statistics, on a scale of 100. */
export function chrfScore(summed: readonly number[]): number {
  let [precision, recall, orders] = [0, 0, 0];
  for (let i = 0; i < summed.length; i += 3) {
    const [inHypothesis, inReference, matches] = summed.slice(i, i + 3);
    if (inHypothesis === 0 || inReference === 0) continue;
    precision += matches / inHypothesis;
    recall += matches / inReference;
    orders++;
  }
  if (precision === 0) return 0;
  return (100 * (1 + BETA ** 2) * precision * recall) / (BETA ** 2 * precision + recall) / orders;
}
