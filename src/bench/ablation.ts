import { Weights } from '../chart/weights.ts';
import { readPack } from '../cli/pack-files.ts';
import { readColumns } from '../packs/files.ts';
import type { System } from '../pairs/pair.ts';
import { MODEL_WEIGHT, piecesOf, WORD_BONUS } from '../search/decoder.ts';
import { write } from '../search/writing.ts';
import { openPair } from '../translator/index.ts';
import { decode, fillChart } from '../translator/run.ts';
import { scoreDrafts } from './scores.ts';

/** What each part adds on the news set. The weights are not tuned again for the systems that lack a part. */
export async function benchAblation(): Promise<void> {
  const pair = await openPair({ from: 'es', to: 'en' }, readPack);
  const rows = readColumns('../shared/data/test/news.es-en.tsv', ['es', 'en']);
  const whole = pair.systems.default;
  const without = (name: string): System => ({
    ...whole,
    steps: whole.steps.map((step) => (step.name === name ? { name, select: (chart) => chart.edges } : step)),
  });
  // The bonus for each word is there to offset the model, so it goes too.
  const modelless = [...whole.weights.entries()].filter(([name]) => name !== MODEL_WEIGHT && name !== WORD_BONUS);
  const systems: Record<string, System> = {
    whole,
    'without the tagger': without('tagger'),
    'without the knowledge-based engine': without('knowledge'),
    'without the language model': { ...whole, weights: new Weights(modelless) },
    'without the examples': without('examples'),
  };
  const measure = (system: System): string[] =>
    rows.map(([source]) => {
      const { chart, derivation } = decode(system, fillChart(pair, system, source));
      return write(chart, piecesOf(derivation), pair.liaison).text;
    });
  const references = rows.map(([, reference]) => reference);
  console.table(
    Object.fromEntries(
      Object.entries(systems).map(([name, system]) => [name, scoreDrafts(measure(system), references)]),
    ),
  );
}
