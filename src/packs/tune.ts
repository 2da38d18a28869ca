// npm run tune [-- --hold-out]: fits the weights of the default pipeline and writes them beside the pair.
import { parseArgs } from 'node:util';
import { Weights } from '../chart/weights.ts';
import { readPack } from '../cli/pack-files.ts';
import { openPair } from '../translator/index.ts';
import { readData, writeFile } from './files.ts';
import { isHeldOut, spanishEnglishProse, tuningNews } from './open-data.ts';
import { PAIR_FOLDER } from './spanish-english.ts';
import { shuffled, tune, type Example } from './tuning.ts';

const EPOCHS = 3;
const OPEN_TEXT_IMPORTANCE = 0.3;
const SMALLEST_WEIGHT = 0.02;

const { values } = parseArgs({
  options: {
    'hold-out': { type: 'boolean' },
    output: { type: 'string', default: `${PAIR_FOLDER}/weights/default.tsv` },
  },
});
const pair = await openPair({ from: 'es', to: 'en' }, readPack);
const asExamples = (rows: string[][], importance: number): Example[] =>
  rows.map(([source, reference]) => ({ pair, system: pair.systems.default, source, reference, importance }));
const news = asExamples(tuningNews(), 1).filter((_, row) => !(values['hold-out'] && isHeldOut(row)));
const prose = asExamples(spanishEnglishProse(), OPEN_TEXT_IMPORTANCE);

function* schedule(): Generator<Example> {
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    console.error(`Pass ${epoch + 1} of ${EPOCHS}`);
    const examples = [...news, ...prose.filter((_, i) => i % EPOCHS === epoch)];
    yield* shuffled(examples, epoch);
  }
}

const weights = tune(Weights.parse(readData(`${PAIR_FOLDER}/weights/untuned.tsv`)), schedule());
const lines = [...weights.entries()]
  .filter(([name, value]) => !name.includes('\t') || Math.abs(value) >= SMALLEST_WEIGHT)
  .map(([name, value]) => `${name}\t${value.toFixed(name.includes('\t') ? 2 : 4)}`)
  .sort((a, b) => a.split('\t').length - b.split('\t').length || (a < b ? -1 : 1));
writeFile(values.output, `# Made by "npm run tune". See NOTICE.md.\n${lines.join('\n')}\n`);
