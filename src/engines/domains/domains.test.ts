import { expect, test } from 'vitest';
import { classify, induceTree } from './c45.ts';
import { DomainRecognizer, trainDomains } from './recognizer.ts';
import { readTerminology } from './terminology.ts';

const cases = (count, label, values) => Array(count).fill({ label, values: new Map(Object.entries(values)) });

test('a tree splits between the values that part the labels', () => {
  const tree = induceTree([...cases(6, 'a', { x: 1, same: 1 }), ...cases(6, 'b', { x: 3, same: 1 })]);
  expect(tree).toEqual({ feature: 'x', threshold: 2, atMost: { counts: { a: 6 } }, above: { counts: { b: 6 } } });
  expect(classify(tree, new Map())).toEqual([['a', 1]]);
});

test('a split that explains only noise is pruned', () =>
  expect(induceTree([...cases(9, 'a', {}), ...cases(1, 'a', { x: 1 }), ...cases(1, 'b', { x: 1 })])).toEqual({
    counts: { a: 10, b: 1 },
  }));

const words = (text) => text.split(' ');
const domains = [
  { name: 'law', style: 'plain', keywords: words('judge jury') },
  { name: 'food', style: 'polite', keywords: words('soup salt') },
  { name: 'space', style: 'plain', keywords: words('moon orbit') },
];
const sentences = domains.flatMap(({ name, keywords }) =>
  [...keywords, ...keywords, ...keywords].map((text) => ({ text, domain: name })),
);
const recognizer = new DomainRecognizer(trainDomains(domains, sentences, words), words);

test.each([
  [['hot soup', 'more salt', 'moon orbit'], undefined, { domains: ['food', 'space'], style: 'polite' }],
  [['hot soup', 'more salt', 'the moon'], undefined, { domains: ['food'], style: 'polite' }],
  [['nothing known'], undefined, { domains: [], style: 'plain' }],
  [[], undefined, { domains: [], style: 'plain' }],
  [['hot soup'], { domains: ['law'] }, { domains: ['law'], style: 'plain' }],
  [['hot soup'], { style: 'plain' }, { domains: ['food'], style: 'plain' }],
])('the setting of %j, given %j', (texts, given, setting) =>
  expect(recognizer.settingOf(texts, given)).toEqual(setting),
);

test.each([
  ['[lore]', ':1: there is no domain "lore"'],
  ['bar|n|a', ':1: an entry belongs under a heading'],
  ['[law]\nbar|n|a\nbar|n|b', ':3: "bar" is already listed'],
  ['[law]\nbar|z|a', ':2: unknown category'],
])('the terminology %j is refused', (text, message) =>
  expect(() => readTerminology({ name: 'terms.txt', text }, ['law'])).toThrow(message),
);
