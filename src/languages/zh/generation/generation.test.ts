import { expect, test } from 'vitest';
import { tokenizeEnglish } from '../../en/analysis/tokens.ts';
import { quantityAt } from '../../en/analysis/quantities.ts';
import { chineseDerivation, chineseNames } from './from-english.ts';
import { chineseGenerator } from './generator.ts';
import { inCharacters, inMyriads } from './numbers.ts';
import { chineseMarks } from './punctuation.ts';
import { chineseQuantity } from './quantities.ts';
import { traditionalStandard } from './script.ts';

test.each([
  ['学生', 'noun', { number: 'pl', class: 'person' }, '学生 学生们'],
  ['学生', 'noun', { number: 'pl', class: 'person', counted: 'yes' }, '学生'],
  ['人民', 'noun', { number: 'pl', class: 'person' }, '人民'],
  ['书', 'noun', { number: 'pl', class: 'thing' }, '书'],
  ['大', 'adj', { grade: 'comparative' }, '更大 较大 大'],
  ['很快', 'adv', { grade: 'superlative' }, '最快 快'],
  ['更好', 'adj', { grade: 'comparative' }, '更好'],
  ['二', 'num', { counted: 'yes' }, '两'],
])('%s as %s %o', (sense, category, traits, forms) =>
  expect(chineseGenerator.inflect(sense, category, traits).map(({ text }) => text)).toEqual(forms.split(' ')),
);

test.each([
  [{ clf: '本', class: 'thing' }, '本'],
  [{ class: 'vehicle' }, '辆'],
  [{}, '个'],
  [{ class: 'measure' }, undefined],
  [{ class: 'time', sense: '年' }, undefined],
])('the measure word for %o', (traits, word) => expect(chineseGenerator.supply('measure', traits)[0]).toBe(word));

test('numbers', () => {
  expect([9999, 3.5e6, 1.1e8, 2e12, 123_456].map(inMyriads)).toEqual(['9999', '350万', '1.1亿', '2万亿', '123456']);
  expect([0, 12, 105, 110, 2005].map(inCharacters)).toEqual(['零', '十二', '一百零五', '一百一十', '两千零五']);
});

test.each([
  ['September 20, 2019', '2019年9月20日'],
  ['$3.5 million', '350万美元'],
  ['1.2 billion', '12亿'],
  ['40,000', '4万'],
  ['1,234', '1234'],
  ['12 percent', '12%'],
  ['3rd', '第三'],
  ['1990s', '20世纪90年代'],
  ['8:30 pm', '晚上8:30'],
  ['12 pm', '中午12点'],
])('%s is %s', (text, wanted) => expect(chineseQuantity(quantityAt(tokenizeEnglish(text), 0, [])!)[0]).toBe(wanted));

test.each([
  ['"Go," he said.', '“Go，”hesaid。'],
  ["a 'b' (c)?", 'a“b”（c）？'],
  ['see a.txt: now', 'seea.txt：now'],
])('the marks of %s', (text, wanted) => {
  const tokens = tokenizeEnglish(text);
  expect(tokens.map((_, at) => chineseMarks(tokens, at)[0]).join('')).toBe(wanted);
});

const names = chineseNames({ john: '约翰' });

test.each([
  ['John', '约翰'],
  ['Marino', '马里诺'],
  ['Branson', '布兰森'],
  ['Kowalski', '科瓦尔斯基'],
  ['Milton', '米尔顿'],
  ['Tolbert', '托尔伯特'],
  ['YouTube', undefined],
])('%s is spelled %s', (name, wanted) => expect(names.transliterate(name)[0]).toBe(wanted));

test('a dot parts the names of a person', () =>
  expect(names.fullName!(['约翰', 'F.', '肯尼迪'])).toBe('约翰·F·肯尼迪'));

test('affixes', () => expect(chineseDerivation.affixed('re-', '设计')).toBe('重新设计'));

test('the language code gives the script', () =>
  expect(['zh', 'zh-CN', 'zh-Hans-HK', 'zh_TW', 'zh-Hant', 'zh-MO', 'en-HK'].map(traditionalStandard).join()).toBe(
    ',,,TW,TW,HK,',
  ));
