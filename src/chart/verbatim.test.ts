import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeholdersIn } from '../text/placeholders.ts';
import { keepVerbatim } from './verbatim.ts';

/** Each word of the draft is a phrase, which translates the source word at the same index, or the last. */
function keep(source, text) {
  const spans = (words) => [...words.matchAll(/\S+/g)].map(({ 0: word, index }) => [index, index + word.length]);
  const phrases = spans(text).map(([start, end], at) => {
    const [sourceStart, sourceEnd] = spans(source)[at] ?? spans(source).at(-1);
    return { start, end, sourceStart, sourceEnd, engine: 'toy', score: 1, alternatives: [] };
  });
  return keepVerbatim(source, { text, phrases }, false);
}

test.each([
  ['a %s b', 'x y z', 'x %s y z'],
  ['%s a', 'x y', '%s x y'],
  ['a {n} b', 'x %d z', 'x {n} z'],
  ['a b c', 'x %d z', 'x z'],
  ['a b\nc', 'x y z', 'x y\nz'],
])('%j drafted as %j', (source, text, expected) => expect(keep(source, text).text).toBe(expected));

test('any draft gets its source’s placeholders, and its phrases stay in order', () => {
  const words = fc
    .array(fc.constantFrom('a', 'bc', '5', '%s', '%d', '{n}', 'a\nb', '@name'), { minLength: 1 })
    .map((all) => all.join(' '));
  const property = fc.property(words, words, (source, draft) => {
    const { text, phrases } = keep(source, draft);
    expect(placeholdersIn(text).sort()).toEqual(placeholdersIn(source).sort());
    const edges = [0, ...phrases.flatMap(({ start, end }) => (start < end ? [start, end] : [])), text.length];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
