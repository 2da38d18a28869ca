import { expect, test } from 'vitest';
import { ChartParser } from '../../parsing/chart-parser.ts';
import { GrammarReader } from '../../parsing/grammar-notation.ts';
import { dataLines } from '../../text/data-file.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import { PatternReader } from './pattern.ts';
import { StructuralTransfer, targetOrder } from './structural-transfer.ts';

const GRAMMAR = `words pron verb adj noun
trait ending
feature class
np: NP -> kind:adj *noun
=> kind *
vp: VP -> *verb object:NP
=> * object
s: S -> subject:pron *VP
=> subject *`;
const grammarReader = new GrammarReader();
const grammar = grammarReader.read(dataLines({ name: 'toy.grammar', text: GRAMMAR }));
const read = (...lines) =>
  new PatternReader(grammarReader, { object: ['-을'] }, ['and']).patterns({ name: 'toy', text: lines.join('\n') });

const WORDS = ['我 pron', '打 verb', '新 adj', '排球 noun'].map((word, start) => {
  const [lemma, category] = word.split(' ');
  return madeUpLexeme({ start, end: start + 1 }, 'dictionary', lemma, category, [lemma], { class: 'thing' });
});
const tree = new ChartParser(grammar, { budget: 99, longest: 9, analyses: 1 }).parse(WORDS).phrases.at(-1);
const said = (...patterns) =>
  targetOrder(new StructuralTransfer(read(...patterns)).rewrite(tree, ['我', '打', '新', '排球']))
    .map(({ entry }) => entry.senses[0].text)
    .join(' ');

test.each([
  ['VP: VP NP => 0', 0],
  ['VP: verb noun => 0', 2],
  ['VP: verb noun[class==thing] => 0', 3],
  ['VP: 打 排球 => 0', 6],
])('the PScore of %s is %i', (text, score) => expect(read(text)[0].score).toBe(score));

test.each([
  ['a cut at two depths', 'S: pron verb adj noun => 3 2 1 0', '排球 新 打 我'],
  ['a cut that ends in a phrase', 'S: pron verb NP => 0 2 1', '我 新 排球 打'],
  ['words that are not the whole subtree', 'S: pron verb adj => 2 1 0', '我 打 新 排球'],
  ['the right words under another phrase', 'NP: verb adj noun => 2 1 0', '我 打 新 排球'],
  ['a word is not the phrase that it heads', 'VP: 打 排球 => 1 0', '我 打 新 排球'],
  ['a phrase by its head, with its sense', 'VP: 打 @排球 => 1=배구?object 0=하다', '我 新 배구 하다'],
])('%s', (_, pattern, expected) => expect(said(pattern)).toBe(expected));

test('the higher PScore wins, wherever it is written', () => {
  const patterns = ['VP: verb NP => 1 0=치다', 'VP: 打 NP => 1 0=하다'];
  expect([said(...patterns), said(...patterns.toReversed())]).toEqual(['我 新 排球 하다', '我 新 排球 하다']);
});

test.each([
  ['VP: verb NP => 2', 'toy:1: there is no element 2'],
  ['VP: verb NP => 1?objcet 0', 'toy:1: ?objcet is no particle and no ending'],
  ['VP: verb XP => 0', 'toy:1: no rule or word is a "XP"'],
])('%s is refused', (text, message) => expect(() => read(text)).toThrow(message));
