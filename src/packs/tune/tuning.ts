import type { Weights } from '../../chart/weights.ts';
import { keystrokeCost } from '../../metrics/keystrokes.ts';
import type { Pair, System } from '../../pairs/pair.ts';
import { Decoder, piecesOf } from '../../search/decoder.ts';
import { featuresOf } from '../../search/features.ts';
import { Fitting, type Rates } from '../../search/fitting.ts';
import { referenceGuide } from '../../search/reference-guide.ts';
import { write } from '../../search/writing.ts';
import { fillChart } from '../../translator/run.ts';

export interface Example {
  pair: Pair;
  system: System;
  source: string;
  reference: string;
  /** Text of another kind than the tuning set's counts for less. */
  importance: number;
}

const RATES: Rates = { plain: 0.08, cue: 0.25 };
/** How hard the search is pulled toward the reference, and pushed away from it. */
const HOPE = 0.1;
const FEAR = -0.1;
/** A cue that moved fewer times than this is chance. */
const FEWEST_UPDATES = 3;

/**
 * Fits weights by hope and fear: for each sentence, a translation that is both likely and
 * near the reference is preferred to one that is likely and far from it.
 */
export function tune(
  start: Weights,
  examples: Iterable<Example>,
  isFree: (name: string) => boolean = () => true,
): Weights {
  const fitting = new Fitting(start, RATES);
  for (const { pair, system, source, reference, importance } of examples) {
    const model = system.model!;
    const chart = fillChart(pair, system, source);
    const [hope, fear] = [HOPE, FEAR].map((strength) => {
      const derivation = new Decoder(fitting.weights, model, referenceGuide(reference, model, strength)).search(chart);
      const { text } = write(chart, piecesOf(derivation), pair.liaison);
      return { features: featuresOf(derivation, fitting.weights, model), cost: keystrokeCost(text, reference) };
    });
    const difference = [...hope.features.addAll(fear.features, -1)].filter(([name]) => isFree(name));
    if (hope.cost < fear.cost) fitting.prefer(difference, importance);
  }
  return fitting.mean(FEWEST_UPDATES);
}

/** A fixed shuffle, another for each seed: the same data gives the same weights. */
export function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  const place = (i: number): number => Math.imul(i + seed + 1, 0x9e3779b1) >>> 0;
  return [...items.keys()].sort((a, b) => place(a) - place(b)).map((i) => items[i]);
}
