// C4.5 (Quinlan 1993) for numeric features: splits by gain ratio, and error-based pruning by subtree replacement.

/** An absent feature is 0, and none is negative. */
export type Values = ReadonlyMap<string, number>;

export interface Case {
  values: Values;
  label: string;
}

/** How many training cases of each label. */
export type Counts = Readonly<Record<string, number>>;

export type Tree = { counts: Counts } | { feature: string; threshold: number; atMost: Tree; above: Tree };

interface Split {
  feature: string;
  threshold: number;
  gain: number;
  ratio: number;
}

/** Cases on either side of a split. */
const LEAST_CASES = 2;
/** The normal deviate of C4.5's confidence factor, 25%. */
const DEVIATE = 0.6745;
const CONFIDENCE = 0.25;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

function countsOf(cases: readonly Case[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { label } of cases) counts[label] = (counts[label] ?? 0) + 1;
  return counts;
}

/** The entropy in bits, times the number of cases. */
function information(counts: readonly number[]): number {
  const total = sum(counts);
  return sum(counts.map((count) => count && -count * Math.log2(count / total)));
}

/** The threshold with the most gain, from the cases that have the feature. */
function bestThreshold(feature: string, having: [number, string][], all: Counts): Split | undefined {
  const size = sum(Object.values(all));
  const before = information(Object.values(all));
  const [atMost, above]: Record<string, number>[] = [{ ...all }, {}];
  let best: Split | undefined;
  let tried = 0;
  having.sort(([a], [b]) => b - a);
  for (const [at, [value, label]] of having.entries()) {
    atMost[label]--;
    above[label] = (above[label] ?? 0) + 1;
    const next = having[at + 1]?.[0] ?? 0;
    const sides = [at + 1, size - at - 1];
    if (next === value || Math.min(...sides) < LEAST_CASES) continue;
    tried++;
    const gain = before - information(Object.values(atMost)) - information(Object.values(above));
    if (!best || gain > best.gain) best = { feature, threshold: (value + next) / 2, gain, ratio: information(sides) };
  }
  if (!best) return undefined;
  // Release 8 charges a feature for its choice of thresholds.
  const gain = best.gain - Math.log2(tried);
  return gain > 1e-9 ? { ...best, gain, ratio: gain / best.ratio } : undefined;
}

/** The best gain ratio among the splits that have at least the mean gain. */
function bestSplit(cases: readonly Case[], counts: Counts): Split | undefined {
  const byFeature = new Map<string, [number, string][]>();
  for (const { values, label } of cases) {
    for (const [feature, value] of values) {
      if (!byFeature.has(feature)) byFeature.set(feature, []);
      byFeature.get(feature)!.push([value, label]);
    }
  }
  const splits = [...byFeature].flatMap(([feature, having]) => bestThreshold(feature, having, counts) ?? []);
  const mean = sum(splits.map(({ gain }) => gain)) / splits.length;
  return splits.filter(({ gain }) => gain >= mean - 1e-9).sort((a, b) => b.ratio - a.ratio)[0];
}

/** The upper confidence limit of the errors that a leaf would make on as many unseen cases. */
function estimatedErrors(counts: Counts): number {
  const size = sum(Object.values(counts));
  const errors = size - Math.max(...Object.values(counts));
  if (errors === 0) return size * (1 - CONFIDENCE ** (1 / size));
  const [seen, square] = [errors + 0.5, DEVIATE ** 2];
  return (size * (seen + square / 2 + DEVIATE * Math.sqrt(seen * (1 - seen / size) + square / 4))) / (size + square);
}

const isAbove = (values: Values, { feature, threshold }: Pick<Split, 'feature' | 'threshold'>): boolean =>
  (values.get(feature) ?? 0) > threshold;

function grow(cases: readonly Case[]): { tree: Tree; errors: number } {
  const counts = countsOf(cases);
  const leaf = { tree: { counts }, errors: estimatedErrors(counts) };
  const split = Object.keys(counts).length > 1 ? bestSplit(cases, counts) : undefined;
  if (!split) return leaf;
  const [atMost, above] = [false, true].map((side) =>
    grow(cases.filter(({ values }) => isAbove(values, split) === side)),
  );
  const errors = atMost.errors + above.errors;
  if (leaf.errors <= errors + 0.1) return leaf;
  return {
    tree: { feature: split.feature, threshold: split.threshold, atMost: atMost.tree, above: above.tree },
    errors,
  };
}

/** Needs at least one case. */
export const induceTree = (cases: readonly Case[]): Tree => grow(cases).tree;

/** The share of each label in the leaf that these values reach. */
export function classify(tree: Tree, values: Values): [label: string, share: number][] {
  let node = tree;
  while ('feature' in node) node = isAbove(values, node) ? node.above : node.atMost;
  const size = sum(Object.values(node.counts));
  return Object.entries(node.counts).map(([label, count]) => [label, count / size]);
}
