/** Adds up per-segment statistics. A corpus score is the score of the sum, not the mean of the scores. */
export function sumStatistics(segments: Iterable<readonly number[]>): number[] {
  const sum: number[] = [];
  for (const statistics of segments) statistics.forEach((value, i) => (sum[i] = (sum[i] ?? 0) + value));
  return sum;
}

/** For each order from 1: the n-grams of the hypothesis, those of the reference, and the clipped matches. */
export function ngramStatistics(
  hypothesis: readonly string[],
  reference: readonly string[],
  orders: number,
): number[][] {
  let [hypothesisGrams, referenceGrams] = [hypothesis, reference];
  const statistics: number[][] = [];
  for (let order = 1; order <= orders; order++) {
    const unmatched = new Map<string, number>();
    for (const gram of referenceGrams) unmatched.set(gram, (unmatched.get(gram) ?? 0) + 1);
    let matches = 0;
    for (const gram of hypothesisGrams) {
      const left = unmatched.get(gram);
      if (!left) continue;
      unmatched.set(gram, left - 1);
      matches++;
    }
    statistics.push([hypothesisGrams.length, referenceGrams.length, matches]);
    hypothesisGrams = hypothesis.slice(order).map((token, i) => `${hypothesisGrams[i]} ${token}`);
    referenceGrams = reference.slice(order).map((token, i) => `${referenceGrams[i]} ${token}`);
  }
  return statistics;
}
