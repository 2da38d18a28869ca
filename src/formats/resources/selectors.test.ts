import { expect, test } from 'vitest';
import { termsOf, unitsOf } from './index.ts';
import { entry } from './reading.fixture.ts';

test.each([
  ['en-GB', 'en-US en EN_gb', 'EN_gb'],
  ['en-GB', 'en-US en', 'en'],
  ['en', 'en-GB En-uS', 'En-uS'],
  ['es', 'pt spa', 'spa'],
  ['da', 'DA-01', 'DA-01'],
  ['zh-Hant', 'zh zh-CN zh-TW', 'zh-TW'],
  ['zh-Hans', 'zh-TW zh_CN', 'zh_CN'],
  ['zh-TW', 'zh zh-HK', 'zh-HK'],
  ['nb', 'no', 'no'],
  ['ko', 'ja', undefined],
])('for %s, the nearest of %s is %s', (to, codes, nearest) => {
  const variants = codes.split(' ').map((code) => `${code}:${code}`);
  expect(unitsOf([entry(...variants, 'fr:mot')], 'fr', to).at(0)?.target.text).toBe(nearest);
});

test('two variants of a language are a pair, but one is not', () => {
  const entries = [entry('en-GB:colour', 'en-US:color'), entry('en-US:red', 'es:rojo')];
  expect(termsOf(entries, 'en-US', 'en-GB')).toEqual([{ source: 'color', target: 'colour' }]);
});

test('a term is forbidden only as a target', () => {
  const entries = [entry('en:car', 'es!carro')];
  expect(termsOf(entries, 'en', 'es')).toEqual([{ source: 'car', target: 'carro', forbidden: true }]);
  expect(termsOf(entries, 'es', 'en')).toEqual([{ source: 'carro', target: 'car' }]);
  expect(unitsOf(entries, 'en', 'es')).toEqual([]);
});
