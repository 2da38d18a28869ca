import { Weights } from '../chart/weights.ts';
import { readPack } from '../cli/pack-files.ts';
import type { System } from '../pairs/pair.ts';
import { MODEL_WEIGHT, piecesOf, WORD_BONUS } from '../search/decoder.ts';
import { write } from '../search/writing.ts';
import { assemble } from '../translator/assembly.ts';
import { languagesOf } from '../translator/engine-catalogue.ts';
import { openPair } from '../translator/index.ts';
import { Library } from '../translator/library.ts';
import { decode, fillChart } from '../translator/run.ts';
import { scoreDrafts } from './scores.ts';
import { readTestRows } from './test-sets.ts';

/** What each part of a pair adds on its news set. The weights are not tuned again for the systems that lack a part. */
export async function benchAblation(size: number | undefined, packs: readonly string[]): Promise<void> {
  for (const pack of packs) {
    const languages = languagesOf(pack);
    const pair = await openPair(languages, readPack);
    const { sources, references } = readTestRows('news', pack, size);
    const library = new Library(pair, languages);
    const { default: shipped, ...others } = pair.systems;
    const whole = assemble(pair, shipped, library);
    // The bonus for each word is there to offset the model, so it goes too.
    const modelless = [...whole.weights.entries()].filter(([name]) => name !== MODEL_WEIGHT && name !== WORD_BONUS);
    const systems: [string, System][] = [
      ['whole', whole],
      ...whole.steps.map(({ name }): [string, System] => [`without ${name}`, { ...whole, off: [name] }]),
      ...['collocation']
        .filter((name) => whole.weights.get(name))
        .map((name): [string, System] => [
          `without ${name}s`,
          { ...whole, weights: new Weights([...whole.weights.entries(), [name, -100]]) },
        ]),
      ['without the language model', { ...whole, weights: new Weights(modelless) }],
      ...Object.entries(others).map(([name, own]): [string, System] => [
        `pipeline ${name}`,
        assemble(pair, own, library),
      ]),
    ];
    const measure = (system: System, withDomains = true): Record<string, number> => {
      const drafts = sources.map((source) => {
        const { chart, derivation } = decode(
          system,
          fillChart(
            pair,
            system,
            source,
            undefined,
            withDomains ? (pair.domains?.settingOf([source], {}) ?? { style: pair.style }) : undefined,
          ),
        );
        return write(chart, piecesOf(derivation), pair.liaison).text;
      });
      return scoreDrafts(drafts, references, languages.to);
    };
    console.log(`${pack}, ${sources.length} rows`);
    const table = Object.fromEntries(systems.map(([name, system]) => [name, measure(system)]));
    console.table({
      ...table,
      ...((pair.domains ?? pair.style) && { 'without domains and styles': measure(whole, false) }),
    });
  }
}
