import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chart } from '../chart/chart.ts';
import { choice, rankedSlot, sequence } from '../chart/rendering.ts';
import { Weights } from '../chart/weights.ts';
import { tokenize } from '../text/tokens.ts';
import { Decoder, piecesOf } from './decoder.ts';
import { composeDraft } from './drafting.ts';
import { featuresOf } from './features.ts';
import { Fitting } from './fitting.ts';
import { estimateKneserNey } from './kneser-ney.ts';
import { LanguageModel, NO_MODEL } from './language-model.ts';
import { NgramCounter } from './ngram-counts.ts';

const counter = new NgramCounter();
for (const text of ['the river bank', 'the river bank', 'a park bench', 'a park bench', 'the park'])
  counter.addSentence(text.split(' '));
const model = new LanguageModel(estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 }));
const weights = new Weights([
  ['language-model', 1],
  ['rank', 0.1],
  ['level:D', 1],
  ['level:K', 1.1],
  ['length-factor', 0.2],
]);

const slot = (at, texts) => rankedSlot(at, at + 1, 'D', texts.split('|'));
const edge = (start, end, rendering, engine = 'D', quality = 1) => ({ start, end, engine, quality, rendering });
const chartOf = (text, edges) => Object.assign(new Chart(text, tokenize(text)), { edges });
function draft(chart, languageModel = model) {
  const decoder = new Decoder(weights, languageModel);
  return composeDraft(chart, [], piecesOf(decoder.search(chart)), decoder);
}
const compound = (first, second, quality) => {
  const [head, modifier] = [slot(0, first), slot(1, second)];
  return chartOf('Banco parque', [
    edge(0, 1, head),
    edge(1, 2, modifier),
    edge(0, 2, choice([sequence([head, modifier]), sequence([modifier, head])]), 'K', quality),
  ]);
};

test('the model chooses senses and order, and moved phrases keep their sources and menus', () => {
  const { text, phrases } = draft(compound('bank|bench', 'park', 1));
  expect(text).toBe('Park bench');
  expect(phrases[1]).toMatchObject({
    start: 5,
    end: 10,
    sourceStart: 0,
    sourceEnd: 5,
    alternatives: [{ text: 'bank', engine: 'D' }, { text: '' }],
  });
});

test('without a model the first translation is taken', () =>
  expect(draft(compound('bank|bench', 'park', 1), NO_MODEL).text).toBe('Bank park'));

test('an edge known to be wrong is never used', () =>
  expect(draft(compound('bench', 'park', 0)).text).toBe('Bench park'));

test('menus are ranked in context, and hold what a selector dropped', () => {
  const chart = chartOf('x y', [edge(0, 1, slot(0, 'river')), edge(1, 2, slot(1, 'the'))]);
  chart.dropped.push(edge(1, 2, slot(1, 'bench|bank')));
  expect(draft(chart).phrases[1].alternatives.map(({ text }) => text)).toEqual(['bank', 'bench', '']);
});

test('the next phrase offers a word that was left out', () => {
  const { text, phrases } = draft(
    chartOf('Los parques', [edge(0, 1, slot(0, '|the')), edge(1, 2, slot(1, 'parks'))]),
    NO_MODEL,
  );
  expect([text, phrases[0].alternatives[0].text]).toEqual(['Parks', 'The parks']);
});

test('the score of a translation is the sum of its features times their weights', () => {
  const texts = fc
    .array(fc.constantFrom('', 'the', 'river bank', 'a park bench', 'zebra'), { minLength: 1, maxLength: 3 })
    .map((list) => list.join('|'));
  fc.assert(
    fc.property(texts, texts, (first, second) => {
      const derivation = new Decoder(weights, model).search(compound(first, second, 0.9));
      const features = [...featuresOf(derivation, weights, model)].filter(([name]) => name !== 'length-factor');
      expect(weights.sum(features)).toBeCloseTo(derivation.score);
    }),
    { seed: 5, numRuns: 100 },
  );
});

test('fitting moves weights toward a preference and forgets cues seen by chance', () => {
  const fitting = new Fitting(weights, { plain: 0.1, cue: 0.5 });
  fitting.prefer([
    ['level:K', 1],
    ['level:D', -1],
    ['rare\t\tkey', 1],
    ['common\t\tkey', 1],
  ]);
  fitting.prefer([['common\t\tkey', 1]]);
  const mean = fitting.mean(2);
  expect(mean.get('level:K')).toBeGreaterThan(1.1);
  expect(mean.get('level:D')).toBeLessThan(1);
  expect([mean.get('rare\t\tkey'), mean.get('common\t\tkey') > 0, weights.get('level:K')]).toEqual([0, true, 1.1]);
});
