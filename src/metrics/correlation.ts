/** Ranks about their mean, which is thus 0. Equal values share the mean of their ranks. */
function centredRanks(values: readonly number[]): number[] {
  const order = values.map((_, index) => index).sort((a, b) => values[a] - values[b]);
  const ranks = values.map(() => 0);
  for (let first = 0, end = 0; first < order.length; first = end) {
    do end++;
    while (end < order.length && values[order[end]] === values[order[first]]);
    for (let at = first; at < end; at++) ranks[order[at]] = (first + end - order.length) / 2;
  }
  return ranks;
}

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** Spearman's ρ, from −1 to 1. Undefined if either side does not vary. */
export function rankCorrelation(xs: readonly number[], ys: readonly number[]): number | undefined {
  const [x, y] = [centredRanks(xs), centredRanks(ys)];
  const spread = Math.sqrt(dot(x, x) * dot(y, y));
  return spread === 0 ? undefined : dot(x, y) / spread;
}
