// npm run tune [-- PAIR --hold-out]: fits the weights of a pair's default pipeline and writes them beside the pair.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Weights } from '../../chart/weights.ts';
import { openPair } from '../../translator/index.ts';
import { fromRoot, readData, writeFile } from '../files.ts';
import { isHeldOut } from '../open-data.ts';
import { TUNING_TEXTS } from './texts.ts';
import { shuffled, tune, type Example } from './tuning.ts';

const SMALLEST_WEIGHT = 0.02;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'hold-out': { type: 'boolean' }, output: { type: 'string' }, passes: { type: 'string', default: '3' } },
});
const [name = 'es-en'] = positionals;
if (!(name in TUNING_TEXTS))
  throw new Error(`There is no pair "${name}". There are: ${Object.keys(TUNING_TEXTS).join(', ')}.`);
const [from, to] = name.split('-');
const folder = `src/pairs/${name}/weights`;
const pair = await openPair(
  { from, to },
  async (file) => new Uint8Array(readFileSync(fromRoot(`public/packs/${file}`))),
);
const texts = TUNING_TEXTS[name]();
const asExamples = (rows: string[][], importance: number): Example[] =>
  rows.map(([source, reference]) => ({ pair, system: pair.systems.default, source, reference, importance }));
const main = asExamples(texts.main, 1).filter((_, row) => !(values['hold-out'] && isHeldOut(row)));
const other = asExamples(texts.other, texts.importance);
const passes = Number(values.passes);

function* schedule(): Generator<Example> {
  for (let pass = 0; pass < passes; pass++) {
    console.error(`Pass ${pass + 1} of ${passes}`);
    yield* shuffled([...main, ...other.filter((_, i) => i % passes === pass)], pass);
  }
}

const weights = tune(Weights.parse(readData(`${folder}/untuned.tsv`)), schedule());
const lines = [...weights.entries()]
  .filter(([name, value]) => !name.includes('\t') || Math.abs(value) >= SMALLEST_WEIGHT)
  .map(([name, value]) => `${name}\t${value.toFixed(name.includes('\t') ? 2 : 4)}`)
  .sort((a, b) => a.split('\t').length - b.split('\t').length || (a < b ? -1 : 1));
writeFile(values.output ?? `${folder}/default.tsv`, `# Made by "npm run tune". See NOTICE.md.\n${lines.join('\n')}\n`);
