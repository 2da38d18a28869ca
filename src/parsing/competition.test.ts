import { expect, test } from 'vitest';
import { ChartParser } from './chart-parser.ts';
import { adjustGrammar, prefer, rulesOf, unpack } from './competition.ts';
import { readGrammar } from './grammar-notation.ts';

const text = `words noun verb prep
bare: NP -> *noun
  => *
on-noun: NP -> *NP link:prep place:NP ~0.8
  => place link *
object: VP -> *verb object:NP
  => object *
on-verb: VP -> *VP link:prep place:NP ~0.83
  => place link *
clause: S -> subject:NP *VP
  => subject *`;
const grammar = readGrammar([{ name: 'toy.grammar', text }]);
const parser = new ChartParser(grammar, { budget: 1e6, longest: 20, analyses: 5 });
const lexemes = 'noun verb noun prep noun'
  .split(' ')
  .map((category, start) => ({ start, end: start + 1, category, entry: { lemma: category }, traits: {} }));

function ranking(adjustments) {
  const { phrases } = parser.adjustedBy(adjustments).parse(lexemes);
  return unpack(
    phrases.find(({ start, end }) => end - start === lexemes.length),
    5,
  ).map(rulesOf);
}

test('two preferences overturn a lead of 0.03, and the shared grammar stays as it was', () => {
  const [first, second] = ranking();
  expect(first).toContain('on-verb');
  const once = prefer({}, second, first);
  expect(once).toEqual({ 'on-noun': 0.01, 'on-verb': -0.01 });
  expect(ranking(once)).toEqual([first, second]);
  expect(ranking(prefer(once, second, first))).toEqual([second, first]);
  expect(ranking()).toEqual([first, second]);
});

test('the opposite preference takes one back', () =>
  expect(prefer(prefer({}, ['a', 'a'], ['a', 'b']), ['a', 'b'], ['a', 'a'])).toEqual({}));

test('no number of preferences rules a parse out', () =>
  expect(adjustGrammar(grammar, { 'on-noun': -2 }).rules[1].confidence).toBe(0.01));
