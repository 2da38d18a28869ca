import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTraits } from '../../chart/lexeme.ts';
import { ChartParser } from '../chart-parser.ts';
import { countTrees } from '../forest.ts';
import { readGrammar } from '../grammar-notation.ts';
import { weighActions } from './action-probabilities.ts';
import { attributePenalty, rigidPenalty, treePenalty } from './attribute-pruning.ts';
import { GlrParser } from './glr-parser.ts';
import { agreesWith, allParses, readTrees } from './labelled-trees.ts';
import { compileLrTable, LrTable } from './lr-table.ts';

const UNBOUNDED = { budget: Infinity, longest: Infinity, analyses: Infinity, rivals: Infinity };
const read = (rules) =>
  readGrammar([{ name: 'toy.grammar', text: `words a b c\nfeature f\ncomplete S\n${rules.join('\n=> *\n')}\n=> *` }]);
const parserOf = (grammar, limits = {}, table = compileLrTable(grammar)) =>
  new GlrParser(grammar, new LrTable(table), { ...UNBOUNDED, ...limits });
/** A word is its category, then its value of f if it has one: "a.x". */
const lexeme = (item, start, end = start + 1) => {
  const [category, f] = item.split('.');
  return { start, end, category, entry: { lemma: item }, traits: parseTraits(f ? `f=${f}` : ''), probability: 1 };
};
const words = (text) => text.split(' ').map((item, start) => lexeme(item, start));

const treesOf = (phrase) =>
  phrase.analyses.length === 0
    ? [`${phrase.head.entry.lemma}@${phrase.start}-${phrase.end}`]
    : phrase.analyses.flatMap(({ rule, daughters }) =>
        daughters
          .reduce(
            (lefts, each) => lefts.flatMap((left) => treesOf(each).map((tree) => `${left} ${tree}`)),
            [`(${rule.name}`],
          )
          .map((tree) => `${tree})`),
      );

test('it finds the trees of the chart parser, on random grammars and lattices', () => {
  const word = fc.constantFrom('a', 'b', 'a|b', 'a[f==x]', 'b[f=F]', 'a[word==a.x]');
  const symbol = fc.oneof(word, fc.constantFrom('S', 'T', 'T[f=F]', 'S|b'));
  const right = fc.oneof(
    word.map((only) => [only]),
    fc.array(symbol, { minLength: 2, maxLength: 3 }),
  );
  const rule = fc.tuple(fc.constantFrom('S', 'T'), right, fc.nat());
  const reading = fc.tuple(fc.constantFrom('a', 'b', 'a.x', 'b.x', 'b.y'), fc.constantFrom(1, 1, 1, 2));
  const lattice = fc.array(fc.uniqueArray(reading, { minLength: 1, maxLength: 2, selector: String }), {
    minLength: 1,
    maxLength: 5,
  });
  let ambiguous = 0;
  fc.assert(
    fc.property(fc.array(rule, { minLength: 2, maxLength: 6 }), lattice, (rules, places) => {
      const written = rules.map(
        ([mother, daughters, head], i) =>
          `r${i}: ${mother} -> ${daughters.map((each, at) => (at === head % daughters.length ? '*' : '') + each).join(' ')}`,
      );
      const grammar = read(['t: T -> *a', 's: S -> *T', ...written]);
      const { length } = places;
      const lexemes = places.flatMap((readings, at) =>
        readings.map(([item, size]) => lexeme(item, at, Math.min(length, at + size))),
      );
      const whole = ({ phrases }) =>
        phrases
          .filter(({ category, start, end }) => category === 'S' && end - start === length)
          .flatMap(treesOf)
          .sort();
      const expected = whole(new ChartParser(grammar, UNBOUNDED).parse(lexemes));
      expect(whole(parserOf(grammar).parse(lexemes, new Set([0, length])))).toEqual(expected);
      ambiguous += Number(expected.length > 1);
    }),
    { seed: 11, numRuns: 400 },
  );
  expect(ambiguous).toBeGreaterThan(50);
});

const CONSTRAINED = read(['pair: S -> left:a *b\nSR N left[f==no]\nSR P left[f==yes]\nWR P *[f==good]\nWR N *[+f]']);

test.each([
  ['strong negative, whatever follows', 'a.no b.good', 0, 0],
  ['strong positive, whatever follows', 'a.yes b.bad', 1, 1],
  ['weak positive', 'a b.good', 0.6, 1],
  ['weak negative', 'a b.bad', 0.3, 0],
  ['none met', 'a b', 0.1, 0.1],
])('the first constraint that is met decides: %s', (_, text, penalty, rigid) => {
  const [tree] = allParses(parserOf(CONSTRAINED), words(text), attributePenalty);
  expect(tree ? treePenalty(tree) : 0).toBe(penalty);
  expect(allParses(parserOf(CONSTRAINED), words(text), rigidPenalty).at(0)?.likelihood ?? 0).toBe(rigid);
});

test('a constraint on a role that the rule lacks is refused', () => {
  expect(() => read(['pair: S -> a *b\nSR N left[+f]'])).toThrow('toy.grammar:5: the rule has no role "left"');
});

const CATALAN = read(['one: S -> *a', 'two: S -> *S S']);

test('the forest packs every tree, and its limits bound it', () => {
  const many = (count) => words(Array(count).fill('a').join(' '));
  expect(countTrees(allParses(parserOf(CATALAN), many(11), () => 1)[0])).toBe(16_796);
  const { work, exhausted } = parserOf(CATALAN, { budget: 500, analyses: 2 }).parse(many(3000), new Set([0, 3000]));
  expect([work, exhausted]).toEqual([501, true]);
});

test.each([
  ['(S (S (S a/a a/a ) a/a ) a/a )', 3],
  ['(S a/a (S a/a (S a/a a/a ) ) )', 1],
])('action probabilities prefer the shape of %s', (text, cut) => {
  const [labelled] = readTrees({ name: 'trees', text });
  const [right] = allParses(parserOf(CATALAN), words('a a a a'), agreesWith(labelled, { S: ['S'] }));
  expect(countTrees(right)).toBe(1);
  const table = weighActions(CATALAN, compileLrTable(CATALAN), Array(20).fill(right));
  const [best] = allParses(parserOf(CATALAN, {}, table), words('a a a a'), () => 1);
  expect(best.analyses[0].daughters[0].end).toBe(cut);
});
