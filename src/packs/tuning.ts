import type { Chart } from '../chart/chart.ts';
import type { Weights } from '../chart/weights.ts';
import { keystrokeCost } from '../metrics/keystrokes.ts';
import type { Pair } from '../pairs/pair.ts';
import { Decoder, piecesOf } from '../search/decoder.ts';
import { featuresOf } from '../search/features.ts';
import { Fitting, type Rates } from '../search/fitting.ts';
import { referenceGuide } from '../search/reference-guide.ts';
import { write } from '../search/writing.ts';
import { fillChart } from '../translator/run.ts';

export interface Example {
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
 * Fits a pair's default weights by hope and fear: for each sentence, a translation that is both likely and
 * near the reference is preferred to one that is likely and far from it.
 */
export function tune(pair: Pair, start: Weights, examples: Iterable<Example>): Weights {
  const system = pair.systems.default;
  const model = system.model!;
  const fitting = new Fitting(start, RATES);
  const search = (chart: Chart, reference: string, strength: number) => {
    const derivation = new Decoder(fitting.weights, model, referenceGuide(reference, model, strength)).search(chart);
    const { text } = write(chart, piecesOf(derivation), pair.liaison);
    return { features: featuresOf(derivation, fitting.weights, model), cost: keystrokeCost(text, reference) };
  };
  for (const { source, reference, importance } of examples) {
    const chart = fillChart(pair, system, source);
    const [hope, fear] = [search(chart, reference, HOPE), search(chart, reference, FEAR)];
    if (hope.cost < fear.cost) fitting.prefer(hope.features.addAll(fear.features, -1), importance);
  }
  return fitting.mean(FEWEST_UPDATES);
}
