// Trains the perceptron of src/languages/zh/boundaries.ts.
import { Chart } from '../../../chart/chart.ts';
import { runPipeline } from '../../../chart/pipeline.ts';
import { boundaryFeatures } from '../../../languages/zh/boundaries.ts';
import type { Chinese } from '../../../languages/zh/chinese.ts';
import type { Pair } from '../../../pairs/pair.ts';
import type { TreebankSentence } from './treebank.ts';

const EPOCHS = 12;
/** A step through the examples that visits them all in a scattered order, the same at each run. */
const STRIDE = 1_000_003;
/** An example is learned until it is right by this much. */
const MARGIN = 12;
const SCALE = 4;

/** The chart as the segmenter leaves it. */
function segmentedChart(pair: Pair, text: string): Chart {
  const { steps } = pair.systems.default;
  const last = steps.findIndex(({ name }) => name === 'segmenter');
  return runPipeline({ steps: steps.slice(0, last + 1) }, new Chart(text, pair.tokenize(text)));
}

/** Where each form lies in the text. */
export function formRanges({ text, forms }: TreebankSentence): { start: number; end: number }[] {
  let end = 0;
  return forms.map((form) => {
    const start = text.indexOf(form, end);
    return { start, end: (end = start + form.length) };
  });
}

/** Lines of `feature, weight`, from an averaged perceptron. Features seen once are left out. */
export function trainBoundaries(chinese: Chinese, pair: Pair, sentences: readonly TreebankSentence[]): string[] {
  const seen = new Map<string, number>();
  const places = sentences.flatMap((sentence) => {
    const chart = segmentedChart(pair, sentence.text);
    const starts = new Set(formRanges(sentence).map(({ start }) => start));
    return boundaryFeatures(chinese, chart).map((features, at) => {
      for (const name of features) seen.set(name, (seen.get(name) ?? 0) + 1);
      return { features, sign: starts.has(chart.tokens[at + 1].start) ? 1 : -1 };
    });
  });
  const names = [...seen.keys()].filter((name) => seen.get(name)! > 1).sort();
  const ids = new Map(names.map((name, id) => [name, id]));
  const examples = places.map(({ features, sign }) => ({
    sign,
    active: features.flatMap((name) => ids.get(name) ?? []),
  }));

  const [weights, averages] = [new Float64Array(names.length), new Float64Array(names.length)];
  const steps = EPOCHS * examples.length;
  for (let step = 0; step < steps; step++) {
    const { active, sign } = examples[(step * STRIDE) % examples.length];
    if (sign * active.reduce((sum, id) => sum + weights[id], 0) > MARGIN) continue;
    for (const id of active) {
      weights[id] += sign;
      averages[id] += sign * (1 - step / steps);
    }
  }
  return names.flatMap((name, id) => {
    const weight = Math.round(averages[id] * SCALE);
    return Math.abs(weight) > 1 ? `${name}\t${weight}` : [];
  });
}
