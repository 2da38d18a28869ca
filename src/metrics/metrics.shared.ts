import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTestSet } from '../formats/test-set.ts';
import { bleuScore, bleuStatistics } from './bleu.ts';
import { chrfScore, chrfStatistics } from './chrf.ts';
import { keystrokeCost } from './keystrokes.ts';
import { sumStatistics } from './statistics.ts';
import { terScore, terStatistics } from './ter.ts';

function summed(file: string, system: string, statistics: typeof bleuStatistics): number[] {
  const [from, to] = file.split('.')[1].split('-');
  const { rows, systems } = readTestSet(readFileSync(`../shared/data/test/${file}.tsv`), { from, to });
  const { outputs } = systems.find(({ name }) => name === `mt:${system}`)!;
  return sumStatistics(rows.map(({ reference }, i) => statistics(outputs[i], reference, to)));
}

test('the recorded keystroke costs hold', () => {
  const cases = JSON.parse(readFileSync('../shared/cases/keystroke-cost.json', 'utf8')) as {
    draft: string;
    reference: string;
  }[];
  for (const { draft, reference, ...costs } of cases) {
    expect({ cost: keystrokeCost(draft, reference), fromNothing: keystrokeCost('', reference) }, draft).toEqual(costs);
  }
});

test.each([
  ['news.es-en', 'apertium', 51.94, 20.97],
  ['news.es-en', 'google', 64.15, 40.23],
  ['flores.es-en', 'bergamot', 58.35, 27.51],
  ['flores.en-zh', 'bergamot', 32.56, 37.87],
  ['flores.en-ko', 'bergamot', 38.18, 44.32],
])("chrF and BLEU on %s for %s are sacreBLEU's", (file, system, chrF, bleu) => {
  expect(chrfScore(summed(file, system, chrfStatistics))).toBeCloseTo(chrF, 1);
  expect(bleuScore(summed(file, system, bleuStatistics))).toBeCloseTo(bleu, 1);
});

test.each([
  ['apertium', 69.46, 301_681],
  ['bergamot', 50.18, 225_699],
  ['google', 48.34, 217_603],
])('TER and keystrokes on the Spanish news for %s are as recorded', (system, ter, cost) => {
  const costs = (draft: string, reference: string): number[] =>
    [draft, ''].map((text) => keystrokeCost(text, reference));
  expect(terScore(summed('news.es-en', system, terStatistics))).toBeCloseTo(ter, 1);
  expect(summed('news.es-en', system, costs)).toEqual([cost, 508_952]);
});
