import { expect, test } from 'vitest';
import { segmentationsOver } from './segmentations.ts';

const SOURCE = '研究生命';
const WORDS = { 研究: 'study', 生命: 'life', 研究生: 'graduate', 命: 'fate', 生: 'raw' };
const chart = {
  tokens: [...SOURCE].map((text, start) => ({ text, start, end: start + 1 })),
  edges: Object.entries(WORDS).map(([word, text], at) => ({
    start: SOURCE.indexOf(word),
    end: SOURCE.indexOf(word) + word.length,
    score: 1,
    word: at < 2 ? 'chosen' : 'rival',
    translations: [{ text, engine: 'dictionary' }],
  })),
};
const over = (start, end, phrases = []) =>
  segmentationsOver(chart, SOURCE, { start, end }, phrases).map(({ words, gloss }) => `${words.join('/')} ${gloss}`);

test('a rival word is shown with the words that it leaves', () =>
  expect(over(0, 2)).toEqual(['研究生/命 graduate fate']));

test('once a rival is taken, the first cut is offered again', () =>
  expect(
    over(0, 3, [
      { start: 0, end: 3 },
      { start: 3, end: 4 },
    ])[0],
  ).toBe('研究/生命 study life'));

test('each cut comes once, those of fewer words first', () =>
  expect(over(2, 4)).toEqual(['研究生/命 graduate fate', '生/命 raw fate']));
