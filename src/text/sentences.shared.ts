import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { splitSentences } from './sentences.ts';

test.each(['en', 'es', 'zh'])('nine in ten of the pySBD cases in %s are split rightly', (language) => {
  const { cases } = JSON.parse(readFileSync(`../shared/formats/segmentation/${language}.json`, 'utf8')) as {
    cases: { text: string; sentences: string[] }[];
  };
  const wrong = cases.filter(({ text, sentences }) => {
    const found = splitSentences(text, language).map(({ start, end }) => text.slice(start, end));
    return found.join('|') !== sentences.map((sentence) => sentence.trim()).join('|');
  });
  expect(wrong.length / cases.length, wrong.map(({ text }) => text).join('\n')).toBeLessThanOrEqual(0.1);
});
