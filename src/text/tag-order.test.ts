import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repairTags, tagFaults } from './tag-order.ts';
import { parseTags, showTags } from './tags.ts';

const isSound = (source: string, target: string) => !tagFaults(parseTags(source), parseTags(target));
const repaired = (source: string, target: string) =>
  showTags({ ...parseTags(target), tags: repairTags(parseTags(source), parseTags(target)) }, ['1', '2', '3']);

test.each([
  ['<1>a</1> <2>b</2><3/>', '<3/><2>x</2> <1>y</1>', true],
  ['<1>a</1> <2>b</2>', '<1>x <2>y</1> z</2>', false],
  ['<1>a</1>', '</1>x<1>', false],
  ['<1>a</1>', '<1>x</1> <1>y</1>', false],
  ['<1>a</1> <2>b</2>', '<1><2>x</2></1>', false],
  ['a</1> <2>b</2>', '<2>x</1> y</2>', false],
  ['a</1> <2>b</2>', 'x y</1> <2>z</2>', true],
  ['a<1/>', 'x', false],
])('%s as %s', (source, target, sound) => expect(isSound(source, target)).toBe(sound));

test('a repair keeps the tags that are right, and puts the others at the edges of words', () => {
  expect(repaired('<1>uno</1> dos <2>tres</2>', '<1>one</1> two three')).toBe('<1>one</1> two <2>three</2>');
  expect(repaired('Hola<1/>', 'Hello<2/>')).toBe('Hello<1/>');
});

test('a repair leaves no fault', () => {
  const sources = ['<1>a <2>b</2></1> <3/>c', 'a</1> <2>b</2> <3>c', '<1>a</1><2>b</2><3></3>'];
  const parts = fc.array(fc.constantFrom('x', ' y', '<1>', '</1>', '<2>', '</2>', '<3/>', '<3>', '</3>', '<4/>'));
  const property = fc.property(fc.constantFrom(...sources), parts, (shown, target) => {
    const [source, broken] = [parseTags(shown), parseTags(target.join(''))];
    const tags = repairTags(source, broken);
    expect(tagFaults(source, { text: broken.text, tags })).toBeUndefined();
    expect(tags.map(({ at }) => at)).toEqual(tags.map(({ at }) => at).sort((a, b) => a - b));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
