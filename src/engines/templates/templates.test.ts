import { expect, test } from 'vitest';
import { MemoryBuilder, trainedMemory } from '../../memory/index.ts';
import { chosenWords } from '../chunks/chunks.ts';
import { TOY_WORDS, toyChart, toyDraft } from '../chunks/toy-language.fixture.ts';
import { alignedWords } from '../matches/aligned-text.ts';
import { anchor } from '../matches/anchoring.ts';
import { TemplateFinder } from './finder.ts';
import { learnTemplates } from './learning.ts';
import { slotSpans } from './slot-spans.ts';
import { correctTemplate, templateKey } from './template.ts';
import { templates } from './templates.ts';

/** A link is the positions of a source token and a target token. */
function learn(source, target, links) {
  const chart = toyChart(source);
  const words = alignedWords(
    target,
    links.split(' ').map((link) => link.split('-').map(Number)),
  );
  const origin = { memory: 'toy', source, target };
  return learnTemplates({ tokens: chart.tokens, spans: slotSpans(chart), words, origin }, (word) => word === 'the');
}

test('names and noun phrases become slots, which take their articles with them', () =>
  expect(learn('安娜访问了新学校。', 'Anna visited the new school.', '0-0 2-1 3-1 5-3 6-4').map(templateKey)).toEqual([
    'X1 访问了 X2 → X1 visited X2',
  ]));

test('a phrase that is aligned inconsistently stays fixed', () =>
  expect(learn('安娜访问了北京', 'Anna toured', '0-0 2-1 3-1 5-1').map(templateKey)).toEqual([
    'X1 访问了北京 → X1 toured',
  ]));

test('the sentence and each clause give a template', () =>
  expect(
    learn('安娜休息了，李明访问了北京。', 'Anna rested, Li saw Beijing.', '0-0 2-1 3-1 6-3 8-4 9-4 11-5').map(
      ({ target }) => target,
    ),
  ).toEqual(['X1 rested, X2 saw X3', 'X1 rested', 'X1 saw X2']));

test('nothing is learned where a name would be left behind, or without fixed words', () => {
  expect(learn('李明访问了北京', 'Li Ming visited Beijing', '0-0 2-2 3-2 5-3')).toEqual([]);
  expect(learn('北京的工厂', 'Beijing factory', '0-0 3-1')).toEqual([]);
});

const hints = (key) =>
  '访问'.includes(key)
    ? ['visited']
    : TOY_WORDS.filter(({ lemma }) => lemma.includes(key)).map(({ senses }) => senses[0].text.toLowerCase());

function open() {
  const builder = new MemoryBuilder({ hints });
  for (const line of [
    '安娜访问了北京。|Anna visited Beijing.',
    '安娜|Anna',
    '北京|Beijing',
    '访问了|visited',
    '。|.',
  ]) {
    const [source, target] = line.split('|').map((text) => ({ text, tags: [] }));
    builder.add({ source, target });
  }
  const memory = trainedMemory(builder, { hints });
  const finder = new TemplateFinder(() => [{ name: 'Mine', memory }], { analyze: toyChart });
  return { finder, draft: (text) => toyDraft(toyChart(text, templates(finder))) };
}

test('other edges fill the slots, in a sentence or a clause', () => {
  const { draft } = open();
  expect(draft('李明访问了巴黎的工厂。')).toBe('Li Ming visited the factory of Paris.');
  expect(draft('安娜休息，李明访问了巴黎。')).toBe('Anna rest; Li Ming visited Paris.');
});

test.each(['李明访问了休息。', '李明访问了7。', '李明访问了巴黎的新学校的新工厂的新学校。', '', '。'])(
  'no template is trusted for "%s"',
  (text) => expect(open().finder.list(text)).toEqual([]),
);

test('a template can be corrected and disabled, and stays listed', () => {
  const { finder, draft } = open();
  const text = '李明访问了巴黎。';
  const [{ template }] = finder.list(text);
  expect(template.origin).toEqual({ memory: 'Mine', source: '安娜访问了北京。', target: 'Anna visited Beijing.' });
  finder.use([{ template, correction: 'X2 welcomed X1' }]);
  expect(draft(text)).toBe('Paris welcomed Li Ming.');
  finder.use([{ template, disabled: true }]);
  expect(draft(text)).toBe('Li Ming call on Paris.');
  expect(finder.list(text)).toEqual([{ template, disabled: true }]);
});

test.each([
  ['X1 left', 'lacks X2'],
  ['X1 saw X2 and X3', 'no X3'],
  ['X1 saw X2 and X1', 'X1 more than once'],
])('the correction "%s" is refused', (target, problem) =>
  expect(() => correctTemplate(open().finder.list('李明访问了巴黎')[0].template, target)).toThrow(problem),
);

test('the lexicon mends a wrong alignment', () => {
  const words = alignedWords('Schools Anna saw', [
    [0, 0],
    [5, 1],
    [2, 2],
  ]);
  const mended = anchor(words, chosenWords(toyChart('安娜访问了学校')));
  expect(mended.map(({ sources }) => sources.join())).toEqual(['5,6', '0,1', '2,3']);
});
