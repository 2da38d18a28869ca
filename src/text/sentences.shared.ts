import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { splitSentences } from './sentences.ts';

interface Suite {
  language: string;
  cases: { text: string; sentences: string[] }[];
}

const FOLDER = '../shared/formats/segmentation';
const suites = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8')) as Suite);

const missed = ({ language, cases }: Suite): string[] =>
  cases
    .filter(({ text, sentences }) => {
      const found = splitSentences(text, language).map(({ start, end }) => text.slice(start, end));
      return found.join('|') !== sentences.map((sentence) => sentence.trim()).join('|');
    })
    .map(({ text }) => text);

test.each(suites)('nine in ten of the sound pySBD cases in $language are split rightly', ({ language, cases }) => {
  // No reader ends a sentence at a comma. Such a case still counts in the total.
  const sound = cases.filter(({ sentences }) => !sentences.some((sentence) => /[,،]\s*$/.test(sentence)));
  const wrong = missed({ language, cases: sound });
  expect(wrong.length / sound.length, wrong.join('\n')).toBeLessThanOrEqual(0.1);
});

test('nine in ten of all the pySBD cases are split rightly', () => {
  const wrong = suites.flatMap(missed);
  expect(wrong.length / suites.flatMap(({ cases }) => cases).length, wrong.join('\n')).toBeLessThanOrEqual(0.1);
});
