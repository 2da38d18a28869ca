import { ngramStatistics } from './statistics.ts';
import { TOKENIZERS, tokenizerFor } from './tokenizers.ts';

const ORDERS = 4;

/** Three numbers an order: n-grams of the hypothesis, of the reference, and matches. */
export function bleuStatistics(hypothesis: string, reference: string, language = 'en'): number[] {
  const tokenize = TOKENIZERS[tokenizerFor(language)];
  return ngramStatistics(tokenize(hypothesis), tokenize(reference), ORDERS).flat();
}

/** BLEU (Papineni et al. 2002) of summed statistics, with exponential smoothing, on a scale of 100. */
export function bleuScore(summed: readonly number[]): number {
  const [hypothesisLength, referenceLength, wordMatches] = summed;
  if (!wordMatches) return 0;
  let logPrecision = 0;
  let smoothed = 1;
  for (let order = 0; order < ORDERS; order++) {
    const [total, , matches] = summed.slice(3 * order);
    if (total === 0) return 0;
    if (matches === 0) smoothed /= 2;
    logPrecision += Math.log((matches || smoothed) / total) / ORDERS;
  }
  const logBrevityPenalty = Math.min(0, 1 - referenceLength / hypothesisLength);
  return 100 * Math.exp(logBrevityPenalty + logPrecision);
}
