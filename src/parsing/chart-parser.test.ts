import { expect, test } from 'vitest';
import { parseTraits } from '../chart/lexeme.ts';
import { ChartParser } from './chart-parser.ts';
import { readGrammar } from './grammar-notation.ts';

const HEAD = 'words det noun verb prep\ninflection number: sg pl\n';
const read = (text) => readGrammar([{ name: 'toy.grammar', text: HEAD + text }]);
const grammar = read(`
phrase: NP[number=N] -> the:det[number=N] *noun[number=N]
  => the *
attach: NP -> *NP link:prep place:NP ~0.5
  => * link place
clause: S -> subject:NP[number=N] *verb[number=N]
  => subject *`);

/** A word is its category, then its number if it has one: "noun.pl". */
function parse(text, limits = {}) {
  const lexemes = text.split(' ').map((item, start) => {
    const [category, number] = item.split('.');
    return {
      start,
      end: start + 1,
      category,
      entry: { lemma: category },
      traits: parseTraits(number ? `number=${number}` : ''),
    };
  });
  return new ChartParser(grammar, { budget: 1e6, longest: 20, analyses: 5, ...limits }).parse(lexemes);
}
const whole = (text, limits) =>
  parse(text, limits).phrases.filter(({ start, end }) => end - start === text.split(' ').length);

test.each([
  ['det.pl noun.pl verb.pl', 1],
  ['det.sg noun.pl verb.pl', 0],
  ['det noun verb.sg', 1],
  ['det.pl noun verb.sg', 0],
])('agreement in "%s" allows %i clauses', (text, count) => expect(whole(text)).toHaveLength(count));

test('rival attachments are packed, and each doubtful rule lowers the confidence', () =>
  expect(whole('det noun prep det noun prep det noun')).toMatchObject([{ confidence: 0.25, analyses: { length: 2 } }]));

test('parsing stops at its budget and keeps what it found', () => {
  const { exhausted, work, phrases } = parse('det noun prep '.repeat(500).trim(), { budget: 200 });
  expect([exhausted, work, phrases[0].category]).toEqual([true, 201, 'NP']);
});

test('work grows in step with the length', () => {
  const work = (times) => parse('det noun prep '.repeat(times).trim()).work;
  expect(work(400) / work(200)).toBeLessThan(2.1);
});

test.each([
  ['a: NP -> det noun\n => *', 3, 'exactly one daughter'],
  ['a: NP -> *noun[number=dual]\n => *', 3, '"dual" is not a value of number'],
  ['a: NP -> *noun[colour=red]\n => *', 3, '"colour" is not declared'],
  ['a: NP -> *nown\n => *', 3, 'no rule or word is a "nown"'],
  ['a: NP[number=N] -> *noun\n => *', 3, 'variable N'],
  ['a: NP -> *noun', 3, 'no "=>" line'],
  ['a: NP -> *NP\n => *', 3, 'for ever'],
  ['a: NP -> *noun ~2\n => *', 3, 'from 0 to 1'],
  ['a: NP -> *noun\n\n => * owner', 5, 'no role "owner"'],
  ['NP => noun', 3, 'expected'],
])('the bad rule %j is named by file and line', (text, line, cause) => {
  expect(() => read(text)).toThrow(`toy.grammar:${line}: `);
  expect(() => read(text)).toThrow(cause);
});
