// npm run tune:memory [-- with-pack | without-pack]: fits the few weights by which a translator's memory drafts.

import { scoreDrafts } from '../../bench/scores.ts';
import { Weights } from '../../chart/weights.ts';
import { readPack } from '../../cli/pack-files.ts';
import { MemoryBuilder, trainedMemory } from '../../memory/index.ts';
import { piecesOf, WORD_BONUS } from '../../search/decoder.ts';
import { write } from '../../search/writing.ts';
import { plainSegment } from '../../text/segment.ts';
import { assemble } from '../../translator/assembly.ts';
import { openPair } from '../../translator/index.ts';
import { Library } from '../../translator/library.ts';
import { decode, fillChart } from '../../translator/run.ts';
import { readColumns, writeFile } from '../files.ts';
import { shuffled, tune, type Example } from './tuning.ts';

const MEDICAL = 'memories/medical.tsv';
const MANUAL_UNITS = 12_000;
const PASSES = 1;
const LENGTH_STEPS = [0, 0.3, 0.6, 1];
/** Blocks of rows are held out, since a row's neighbours are too like it to be a fair memory. */
const BLOCK = 70;
const BLOCKS = 6;

const rowsOf = (file: string, from: string, to: string): string[][] =>
  readColumns(`../shared/data/${file}`, [from, to]).slice(0, MANUAL_UNITS);

/** Sentences to tune on, with a memory that lacks them: the rest of their own file, or another file. */
async function slice(file: string, from: string, to: string, otherMemory?: string): Promise<Example[]> {
  const rows = rowsOf(file, from, to);
  const period = Math.floor(rows.length / BLOCKS);
  const isHeldOut = (row: number): boolean => row % period >= period - BLOCK;
  const pair = await openPair({ from, to }, readPack);
  const builder = new MemoryBuilder(pair.memoryOptions);
  for (const [source, target] of otherMemory
    ? rowsOf(otherMemory, from, to)
    : rows.filter((_, row) => !isHeldOut(row))) {
    builder.add({ source: plainSegment(source), target: plainSegment(target) });
  }
  const memory = trainedMemory(builder, pair.memoryOptions);
  const library = new Library(pair, { from, to });
  library.use({ memories: [{ name: file, memory }], terms: [] });
  const system = assemble(pair, pair.systems.default, library);
  return rows
    .filter((_, row) => isHeldOut(row))
    .map(([source, reference]) => ({ pair, system, source, reference, importance: 1 }));
}

/** Hope and fear leave drafts too short, so the bonus for each word is then set by trying values. */
function withBestLength(weights: Weights, examples: readonly Example[]): Weights {
  const sample = examples.filter((_, i) => i % 2 === 0);
  const trials = LENGTH_STEPS.map((step) => {
    const trial = new Weights([...weights.entries(), [WORD_BONUS, step]]);
    const drafts = sample.map(({ pair, system, source }) => {
      const { chart, derivation } = decode({ ...system, weights: trial }, fillChart(pair, system, source));
      return write(chart, piecesOf(derivation)).text;
    });
    const { chrF, savings } = scoreDrafts(
      drafts,
      sample.map(({ reference }) => reference),
    );
    return { trial, score: chrF + savings };
  });
  return trials.reduce((a, b) => (b.score > a.score ? b : a)).trial;
}

function fit(examples: Example[], isFree: (name: string) => boolean): [string, number][] {
  const schedule = Array.from({ length: PASSES }, (_, pass) => shuffled(examples, pass)).flat();
  const tuned = tune(examples[0].system.weights, schedule, isFree);
  return [...(isFree(WORD_BONUS) ? withBestLength(tuned, examples) : tuned).entries()]
    .filter(([name]) => isFree(name))
    .map(([name, value]): [string, number] => [name, Number(value.toFixed(3))])
    .sort();
}

const named = process.argv.slice(2);
if (named.length === 0 || named.includes('with-pack')) {
  const examples = [
    ...(await slice(MEDICAL, 'es', 'en')),
    ...(await slice('open/python-docs.es-en.tsv', 'es', 'en')),
    // An unrelated memory must do no harm.
    ...(await slice('tune/news.es-en.tsv', 'es', 'en', MEDICAL)),
  ];
  const fitted = fit(examples, (name) => /^(?:level:)?(?:memory|match|terms)[\w-]*$/.test(name));
  writeFile(
    'src/pairs/memory-weights.tsv',
    `# Made by "npm run tune:memory".\n${fitted.map((entry) => `${entry.join('\t')}\n`).join('')}`,
  );
}
if (named.length === 0 || named.includes('without-pack')) {
  const examples = [
    ...(await slice(MEDICAL, 'en', 'es')),
    ...(await slice('open/python-docs.es-en.tsv', 'en', 'es')),
    ...(await slice('open/python-docs.zh-en.tsv', 'en', 'zh')),
    ...(await slice('open/python-docs.zh-ko.tsv', 'zh', 'ko')),
  ];
  writeFile(
    'src/pairs/without-pack.json',
    `${JSON.stringify(Object.fromEntries(fit(examples, (name) => !name.includes('\t'))), null, 2)}\n`,
  );
}
