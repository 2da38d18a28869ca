/** Word translation probabilities both ways, over stems. Pairs that are not listed are very unlikely. */
export interface TranslationTable {
  /** The entries of source stem s are `offsets[s]..offsets[s + 1]`, sorted by target stem. */
  offsets: Uint32Array;
  targets: Uint32Array;
  /** P(target | source). */
  forward: Float32Array;
  /** P(source | target). */
  backward: Float32Array;
}

/** A table in training. `priors` are counts given in advance to pairs that are spelt alike or hinted. */
export interface TrainingTable extends TranslationTable {
  priors: Float32Array;
}

/** A pair is dropped if its count is less than this share of both its stems' counts. */
const NEGLIGIBLE = 3e-3;
/** Added to each stem's total, so that a rare word cannot claim all its neighbours with confidence. */
const SMOOTHING = 1;
/** Counts well below this shrink further, which favours few translations a word as a sparse prior does. */
const SPARSITY = 0.05;

/** -1 if the pair is not listed. */
export function findEntry({ offsets, targets }: TranslationTable, source: number, target: number): number {
  let low = offsets[source];
  let high = offsets[source + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (targets[middle] === target) return middle;
    if (targets[middle] < target) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** The maximisation step: a new table from the expected count of each entry. */
export function reestimate(
  table: Pick<TrainingTable, 'offsets' | 'targets' | 'priors'>,
  counts: Float32Array,
  targetCount: number,
): TrainingTable {
  const targetTotals = new Float64Array(targetCount).fill(SMOOTHING);
  const weights = counts.map((count, entry) => count + table.priors[entry]);
  weights.forEach((weight, entry) => (targetTotals[table.targets[entry]] += weight));
  const offsets = new Uint32Array(table.offsets.length);
  const targets = new Uint32Array(weights.length);
  const [forward, backward, priors] = [0, 1, 2].map(() => new Float32Array(weights.length));
  let kept = 0;
  for (let source = 0; source + 1 < offsets.length; source++) {
    const [start, end] = [table.offsets[source], table.offsets[source + 1]];
    let total = SMOOTHING;
    for (let entry = start; entry < end; entry++) total += weights[entry];
    for (let entry = start; entry < end; entry++) {
      if (weights[entry] < NEGLIGIBLE * Math.min(total, targetTotals[table.targets[entry]])) continue;
      const shrunk = weights[entry] ** 2 / (weights[entry] + SPARSITY);
      targets[kept] = table.targets[entry];
      priors[kept] = table.priors[entry];
      forward[kept] = shrunk / total;
      backward[kept] = shrunk / targetTotals[targets[kept]];
      kept++;
    }
    offsets[source + 1] = kept;
  }
  return {
    offsets,
    targets: targets.slice(0, kept),
    forward: forward.slice(0, kept),
    backward: backward.slice(0, kept),
    priors: priors.slice(0, kept),
  };
}
