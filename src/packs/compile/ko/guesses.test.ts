import { beforeAll, expect, test } from 'vitest';
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import { Chinese } from '../../../languages/zh/chinese.ts';
import { compileChinese, readJieba } from '../zh/words.ts';
import { guessedLines } from './guesses.ts';
import { readingsOf } from './sino-korean.ts';

let lines: string[];
beforeAll(() => {
  lines = guessedLines(new Chinese(compileChinese()), new Set(['经济']));
}, 120_000);

const entry = (start: string) => parseEntry(lines.find((line) => line.startsWith(`${start}|`))!);

test.each([
  ['勞動', '노동'],
  ['比率', '비율'],
  ['確率', '확률'],
  ['音樂', '음악'],
])('%s can be read %s', (word, reading) => expect(readingsOf(word)).toContain(reading));

test.each([
  ['珊瑚礁|n', '산호초', 'reading'],
  ['热带雨林|n', '열대 우림', 'reading'],
  ['特异|adj', '특이하다', 'reading'],
  ['抽屉|n', '서랍', 'pivot'],
  ['捉拿|v', '체포하다', 'pivot'],
  ['江西省|name', '장시성', 'pivot'],
  ['辛辛那提|name', '신시나티', 'pivot'],
])('%s is %s, by %s', (start, text, guess) => {
  const { senses, traits } = entry(start);
  expect([senses[0].text, traits.guess, traits.extended]).toEqual([text, guess, 'yes']);
});

test('a reading that the pivot does not confirm comes second, and the noun has its class', () => {
  const { senses, traits } = entry('病人|n');
  expect(senses.map(({ text }) => text)).toEqual(['환자', '병인']);
  expect(traits.class).toBe('person');
});

test('a listed word is left alone', () => expect(lines.filter((line) => line.startsWith('经济|'))).toEqual([]));

test('each line is the only one of its word and category, in Korean, with predicates in 다', () => {
  const entries = lines.map(parseEntry);
  expect(new Set(entries.map(({ lemma, category }) => lemma + category)).size).toBe(lines.length);
  const faulty = entries.filter(({ category, senses }) =>
    senses.some(({ text }) => /\p{sc=Han}/u.test(text) || (/verb|adj/.test(category) && !text.endsWith('다'))),
  );
  expect(faulty).toEqual([]);
});

test('every common character has a line', () => {
  const lemmas = new Set(lines.map((line) => line.split('|')[0]));
  const missing = [...readJieba()].filter(
    ([word, [count]]) => /^\p{sc=Han}$/u.test(word) && count >= 20 && !lemmas.has(word),
  );
  expect(missing).toEqual([]);
});
