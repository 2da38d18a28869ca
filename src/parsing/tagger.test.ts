import { expect, test } from 'vitest';
import { countTags, Tagger } from './tagger.ts';

const sentences = [
  'the/D duck/N swims/V',
  'they/P duck/V quickly/R',
  'the/D dog/N runs/V slowly/R',
  'they/P run/V badly/R',
  'the/D cat/N sits/V',
];
const tagger = new Tagger({
  name: 'toy',
  text: countTags([...sentences, ...sentences].map((text) => text.split(' ').map((item) => item.split('/')))).join(
    '\n',
  ),
});
const best = (inputs) =>
  tagger
    .posteriors(inputs)
    .map((shares) => [...shares].sort((a, b) => b[1] - a[1])[0][0])
    .join(' ');
const words = (text) => text.split(' ').map((word) => ({ word }));

test('context decides an ambiguous word', () =>
  expect([best(words('the duck')), best(words('they duck'))]).toEqual(['D N', 'P V']));
test('an unknown word is guessed by its ending', () =>
  expect([best(words('gladly')), best(words('the cat jumps'))]).toEqual(['R', 'D N V']));
test('a lexicon limits the tags, even to one never seen', () =>
  expect(best([{ word: 'the' }, { word: 'duck', candidates: new Map([['X', 1]]) }])).toBe('D X'));

test('probabilities add up to one in a sentence of any length', () => {
  const shares = tagger.posteriors(words('they duck zork '.repeat(700).trim()));
  for (const at of [0, 1000, 2099]) expect([...shares[at].values()].reduce((a, b) => a + b)).toBeCloseTo(1);
});
