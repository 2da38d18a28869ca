import fc from 'fast-check';
import { expect, test } from 'vitest';
import { link } from '../../memory/links.ts';
import { joinWords } from '../../text/spacing.ts';
import { cutAlongLinks, spell } from './cutting.ts';

const wordsOf = (text: string) =>
  Array.from(text.matchAll(/( ?)(\w+|\S)/g), ([, space, word]) => ({ space, text: word, copies: -1 }));

test.each([
  ['el gato negro', '0-0 1-2 2-1', 3, '0-1 el|2-3 gato|1-2 negro'],
  ['ne dort pas bien', '0-1 1-0 1-2 2-3', 3, '0-2 ne dort pas|2-3 bien'],
  ['usa os.path ya', '0-0 1-1 2-2 3-3 4-4', 5, '0-1 usa|1-4 os.path|4-5 ya'],
  ['cats sleep', '1-0 2-1', 3, '0-2 cats|2-3 sleep'],
])('cuts "%s"', (text, links, length, expected) => {
  const numbers = links.split(' ').map((pair) => link(Number(pair[0]), Number(pair[2])));
  const cuts = cutAlongLinks(wordsOf(text), numbers, length);
  expect(cuts.map((cut) => `${cut.start}-${cut.end} ${cut.text}`).join('|')).toBe(expected);
});

test('the parts tile the source and spell the whole translation', () => {
  const words = wordsOf('a b, c (d) e');
  const links = fc.array(fc.tuple(fc.nat(5), fc.nat(words.length - 1)).map(([i, j]) => link(i, j)));
  fc.assert(
    fc.property(links, (numbers) => {
      const cuts = cutAlongLinks(words, numbers, 6);
      const covered = cuts.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, i) => start + i));
      expect(covered.sort()).toEqual([0, 1, 2, 3, 4, 5]);
      expect(joinWords(cuts.map((cut) => cut.text))).toBe(spell(words));
    }),
    { seed: 1 },
  );
});
