import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chart } from '../../../chart/chart.ts';
import { runPipeline } from '../../../chart/pipeline.ts';
import type { Rendering, Slot } from '../../../chart/rendering.ts';
import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../../engines/lexicon/transfer.ts';
import { readCascade } from '../../../engines/structures/notation.ts';
import { englishAnalysis } from '../../../languages/en/analysis/analysis.ts';
import { EnglishAnalyzer } from '../../../languages/en/analysis/analyzer.ts';
import { chineseDerivation, chineseNames } from '../../../languages/zh/generation/from-english.ts';
import { chineseGenerator } from '../../../languages/zh/generation/generator.ts';
import { chineseStructures } from '../../../pairs/en-zh/structures.ts';
import { treeChunks } from '../../count/en/chunks.ts';
import { readData } from '../../files.ts';
import { compileEnglishAnalysis } from '../en/analysis.ts';
import { compileEnglishLexicon } from '../en/lexicon.ts';

const WORDS = {
  'v|词':
    'arrive wait sit write decide stay persuade watch play let go believe wonder leave avoid drive remember send warn admit tell show shout place paint describe hand work buy read win rain',
  'n|词|thing clf:本': 'book letter box table wall plan train road door window price ticket',
  'n|词|person': 'teacher child doctor driver student',
  'n|词|place': 'city school',
  'n|词|time': 'yesterday',
  'n|词|idea': 'success',
  'adj|词': 'heavy white closed wrong old red',
  'adv|词': 'down',
};
const entries = Object.entries(WORDS).flatMap(([rest, words]) => words.split(' ').map((word) => `${word}|${rest}`));
const own = (name: string) => readData(`src/pairs/en-zh/${name}`);
const lexicon = new Lexicon(
  compileEnglishLexicon({
    functionWords: [own('function-words.txt')],
    dictionary: [{ name: 'toy.txt', text: [...entries, 'depend|v|词|on=-'].join('\n') }],
    collocations: [],
  }),
);
const analyzer = new EnglishAnalyzer(lexicon, chineseDerivation);
const transfer = new Transfer(chineseGenerator);
const english = englishAnalysis(compileEnglishAnalysis(), { lexicon, analyzer, transfer }, chineseNames({}));
const files = [own('structures.frames'), own('structures.rules')];
const [markov, plain] = [true, false].map((markov) => chineseStructures(files, english, transfer, { markov }));

const ordersOf = (rendering: Rendering): Slot[][] =>
  rendering.kind === 'slot'
    ? [[rendering]]
    : rendering.kind === 'choice'
      ? rendering.branches.flatMap(ordersOf)
      : rendering.parts
          .map(ordersOf)
          .reduce(
            (heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, 20),
            [[]],
          );

/** Source words in target order, with the first choice of each word that a rule supplies or replaces. */
function translate(text: string, engine = markov) {
  const chart = runPipeline({ steps: [...english.steps, engine] }, new Chart(text, analyzer.tokenize(text)));
  const edge = chart.edges.find(({ engine }) => engine === 'structures')!;
  const slots = ordersOf(edge.rendering);
  const word = (slot: Slot) => (slot.options[0].engine === 'structures' ? slot.options[0].text : chart.source(slot));
  const orders = slots.map((order) =>
    order
      .map(word)
      .filter((text) => !/^(?:the|[.?])?$/i.test(text))
      .join(' '),
  );
  const { tree, frame } = edge.explain!();
  return { chart, slots, orders, tree, structures: frame.match(/(?<=: )\S+/g) };
}

test.each([
  ['I', 'The train arrived.', 'train arrived 了'],
  ['Ipr', 'The plan depends on the price.', 'plan depends on price'],
  ['Ip', 'The doctor sat down.', 'doctor sat down 了'],
  ['La', 'The box is heavy.', 'box 很 heavy'],
  ['Vn', 'The teacher wrote the letter.', 'teacher wrote 了 letter'],
  ['Vt I', 'We decided to stay.', 'We decided stay'],
  ['Vnt I', 'They persuaded the doctor to stay.', 'They persuaded doctor stay'],
  ['Vng I', 'We watched them playing.', 'We watched them 在 playing'],
  ['Vni I', 'They let him go.', 'They 让 him go'],
  ['Tf La', 'We believe that the plan is wrong.', 'We believe ， plan 很 wrong'],
  ['Tw I', 'I wonder why they left.', 'I wonder they why left 了'],
  ['Tg I', 'She avoids driving.', 'She avoids driving'],
  ['Tsg Vn', 'I remember their buying the tickets.', 'I remember their buying tickets'],
  ['Dnpr', 'He sent the letter to the doctor.', 'He sent letter 给 doctor'],
  ['Dnf La', 'They warned us that the box was heavy.', 'They warned us ， box 很 heavy'],
  ['Dprf La', 'She admitted to me that the plan was wrong.', 'She 向 me admitted ， plan 很 wrong'],
  ['Dnw I', 'He told me where they work.', 'He told me they 在哪里 work'],
  ['Dprw I', 'He described to us how they work.', 'He 向 us described they how work'],
  ['Dprt I', 'She shouted to them to wait.', 'She 向 them shouted wait'],
  ['Tnpr', 'He placed the box on the table.', 'He 把 box placed 在 table 上'],
  ['Cna', 'We painted the wall white.', 'We 把 wall painted 成 white'],
  ['Cnn/a', 'They described the plan as a success.', 'They described plan 为 一 个 success'],
  ['Vnn', 'He handed her the letter.', 'He 把 letter handed 给 her'],
])('%s: %s', (structures, text, order) => {
  const found = translate(text);
  expect([found.structures?.join(' '), found.orders[0]]).toEqual([structures, order]);
});

test.each([
  ['She bought three books in the city yesterday.', 'She yesterday 在 city 中 bought 了 three 本 books'],
  ['The teacher who wrote the book left.', 'wrote 了 book 的 teacher left 了'],
  ['The door of the school is red.', 'school 的 door 很 red'],
  ["The teacher's book is old.", 'teacher 的 book 很 old'],
  ['The letter was written by the doctor.', 'letter 被 doctor written'],
  ['We did not buy the ticket.', 'We 没有 buy ticket'],
  ['He will not work in the city.', 'He 不 会 在 city 中 work'],
  ['They have bought the tickets.', 'They 已经 bought 了 tickets'],
  ['The box is heavier than the table.', 'box 比 table heavier'],
  ['Did you read the letter?', 'you read letter 吗'],
  ['What did she buy?', 'she buy What'],
  ['Although the box is old, it is heavy.', 'Although box 很 old ， 但 it 很 heavy'],
  ['We will stay if it rains.', 'if it rains ， We will stay'],
  ['The teacher and the doctor left.', 'teacher 和 doctor left 了'],
  ['He bought the book and she read it.', 'He bought 了 book she read 了 it'],
])('%s', (text, order) => expect(translate(text).orders[0]).toBe(order));

test('the words of a chunk have rival orders, the source order first, unless the Markov model is off', () => {
  expect(translate('the old red door').orders.slice(0, 2)).toEqual(['old red 的 door', 'red old 的 door']);
  expect(translate('the old red door', plain).orders).toEqual(['old red 的 door']);
});

test('the chart view gets the chunks', () =>
  expect(translate('The box is old').tree).toBe('(CHUNKS (NP (DT The) (NN box)) (VP (VBZ is)) (ADJP (JJ old)))'));

test('every order says each source word exactly once', () => {
  const words =
    "the a of that who to is was not did and , ? if he her 's in by than gave told book old three left what".split(' ');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { minLength: 4, maxLength: 14 }), (sentence) => {
      const { chart, slots } = translate(sentence.join(' '));
      for (const order of slots) {
        const said = order.flatMap(({ start, end, supplied }) => (supplied ? [] : chart.tokens.slice(start, end)));
        expect(said.sort((a, b) => a.start - b.start)).toEqual(chart.tokens);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['NP: N -> 1', 'needs a heading'],
  ['[level a]\nNP: N -> 2', 'toy:2: the pattern has no item 2'],
  ['[level a]\nNP: A? N -> 1 2', 'head may not be optional'],
  ['[level a]\nNP N', 'expected'],
])('a bad rule is refused: %j', (text, message) => expect(() => readCascade([{ name: 'toy', text }])).toThrow(message));

test('a tree gives flat chunks, and a possessive opens a new one', () => {
  const tree = `(ROOT (S (NP-SBJ (NP (NNP Ann) (POS 's)) (ADJP (RB very) (JJ old)) (NN dog))
    (VP (VBZ wants) (S (VP (TO to) (VP (VB sleep) (PP (IN on) (NP (PRP it))))))) (. .)))`;
  expect(treeChunks(tree).map(({ type, words }) => `${type} ${words.join(' ')}`)).toEqual([
    'NP Ann',
    "NP 's very old dog",
    'VP wants to sleep',
    'PP on',
    'NP it',
    'O .',
  ]);
});

test('analyze gives chunks by their offsets', () =>
  expect(english.analyze('The train arrived .', true).chunks).toEqual([
    { start: 0, end: 9, type: 'NP' },
    { start: 10, end: 17, type: 'VP' },
  ]));
