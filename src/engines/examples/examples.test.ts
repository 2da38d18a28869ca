import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chart } from '../../chart/chart.ts';
import { runPipeline } from '../../chart/pipeline.ts';
import { Weights } from '../../chart/weights.ts';
import { buildExampleBase, ExampleBase } from '../../memory/index.ts';
import { TOY_PAIRS } from '../../memory/toy-corpus.fixture.ts';
import memoryWeights from '../../pairs/without-pack.json' with { type: 'json' };
import { Decoder, piecesOf } from '../../search/decoder.ts';
import { estimateKneserNey } from '../../search/kneser-ney.ts';
import { LanguageModel, modelWords } from '../../search/language-model.ts';
import { NgramCounter } from '../../search/ngram-counts.ts';
import { write } from '../../search/writing.ts';
import { tokenize } from '../../text/tokens.ts';
import { examples } from './examples.ts';

const weights = new Weights(Object.entries(memoryWeights));
const base = new ExampleBase(buildExampleBase(TOY_PAIRS));
const chartOf = (text: string): Chart => new Chart(text, tokenize(text));

function translator(pairs = TOY_PAIRS) {
  const counter = new NgramCounter();
  for (const { target } of pairs) counter.addSentence(modelWords(target));
  const model = new LanguageModel(estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 }));
  const steps = [examples(new ExampleBase(buildExampleBase(pairs)), { name: 'memory', shortest: 1 })];
  return (source: string) => {
    const chart = runPipeline({ steps }, chartOf(source));
    const pieces = piecesOf(new Decoder(weights, model).search(chart));
    return { pieces, text: write(chart, pieces).text };
  };
}
const translate = translator();

test.each([
  ['A horse sleeps.', 'Un caballo duerme.'],
  ['The white horse runs.', 'El caballo blanco corre.'],
  ['The dog eats in room 305.', 'El perro come en sala 305.'],
  ['The cat sleeps in Lugo.', 'El gato duerme en Lugo.'],
  ['', ''],
])('%s → %s', (source, target) => expect(translate(source).text).toBe(target));

test('copied code keeps its small letter and takes the ending of its example', () => {
  const pairs = ['json', 'csv', 'os'].map((name) => ({ source: `返回 ${name}。`, target: `${name}를 반환합니다.` }));
  expect(translator(pairs)('返回 fd2。').text).toBe('fd2를 반환합니다.');
});

test('a whole example still opens as short phrases', () => {
  const { pieces } = translate('The horse sleeps in Madrid.');
  expect(Math.max(...pieces.map(({ slot }) => slot.end - slot.start))).toBeLessThanOrEqual(3);
});

test('edges keep to the span, the shortest length and the name', () => {
  const chart = chartOf('so the black cat runs');
  const edges = examples(base, { name: 'examples', shortest: 2 }).recognize(chart, { start: 1, end: 4 });
  expect(edges.map((edge) => `${edge.engine}: ${chart.source(edge)}`)).toEqual([
    'examples: the black',
    'examples: the black cat',
    'examples: black cat',
  ]);
});

test('every word is translated exactly once, whatever moves', () => {
  const word = fc.constantFrom('the', 'black', 'white', 'cat', 'dogs', 'runs', 'in', 'room', '9', 'zebra', ',', '🙂');
  fc.assert(
    fc.property(fc.array(word, { maxLength: 12 }), (words) => {
      const { pieces } = translate(words.join(' '));
      const covered = pieces.flatMap(({ slot }) => [...words.keys()].slice(slot.start, slot.end));
      expect(covered.sort((a, b) => a - b)).toEqual([...words.keys()]);
      for (const { edge } of pieces) expect(edge.quality > 0 && edge.quality <= 1).toBe(true);
    }),
    { seed: 1 },
  );
});
