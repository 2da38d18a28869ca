// npm run tune:typing -- WEIGHTS: fits the settings of type-ahead, one at a time. WEIGHTS come from
// "npm run tune -- --hold-out", since drafts of sentences that were tuned on are better than real ones.
import { Weights } from '../../chart/weights.ts';
import { readPack } from '../../cli/pack-files.ts';
import { sumStatistics } from '../../metrics/statistics.ts';
import { typeAheadScores, typeAheadStatistics } from '../../metrics/type-ahead.ts';
import { latticeOf } from '../../search/completion/lattice.ts';
import { Predictor } from '../../search/completion/predictor.ts';
import settings from '../../search/completion/settings.json' with { type: 'json' };
import { piecesOf } from '../../search/decoder.ts';
import { openPair } from '../../translator/index.ts';
import { decode, fillChart } from '../../translator/run.ts';
import { readData, writeFile } from '../files.ts';
import { isHeldOut, tuningNews } from '../open-data.ts';

/** Each setting is a probability, and a step multiplies its odds by this. */
const STEP = 1.8;
const LEAST_GAIN = 0.03;
/** These describe how people type, which a simulated translator cannot show. */
const FIXED = [
  'passedOver',
  /* These are for finished texts, which this tuning does not draft from. */ 'finishedShare',
  'outsideShare',
  'runOn',
  'bareWordInRuns',
];

const pair = await openPair({ from: 'es', to: 'en' }, readPack);
const system = { ...pair.systems.default, weights: Weights.parse(readData(process.argv[2])) };
const rows = tuningNews().filter((_, row) => isHeldOut(row) && row % 3 === 0);
const runs = rows.map(([source]) => decode(system, fillChart(pair, system, source)));

function savings(): number {
  const statistics = runs.map(({ chart, derivation, decoder }, i) => {
    const predictor = new Predictor(
      latticeOf(chart, piecesOf(derivation), decoder, pair.liaison),
      system.model!,
      pair.liaison,
    );
    return typeAheadStatistics(rows[i][1], (prefix) => predictor.complete(prefix));
  });
  return typeAheadScores(sumStatistics(statistics)).typeAhead;
}

let best = savings();

function improve(name: keyof typeof settings, factor: number): boolean {
  const old = settings[name];
  settings[name] = Number(((old * factor) / (1 + old * (factor - 1))).toPrecision(2));
  const result = savings();
  if (result < best + LEAST_GAIN) settings[name] = old;
  else best = result;
  return settings[name] !== old;
}

for (const name of Object.keys(settings).filter((key) => !FIXED.includes(key)) as (keyof typeof settings)[]) {
  const factor = [STEP, 1 / STEP].find((step) => improve(name, step));
  while (factor && improve(name, factor));
  console.error(`${name} ${settings[name]}: ${best.toFixed(2)}%`);
  writeFile('src/search/completion/settings.json', `${JSON.stringify(settings, null, 2)}\n`);
}
