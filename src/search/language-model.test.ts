import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimateKneserNey } from './kneser-ney.ts';
import { LanguageModel, modelWords, NO_WORD } from './language-model.ts';
import { listNgrams, NgramCounter } from './ngram-counts.ts';

function count(sentences) {
  const counter = new NgramCounter();
  for (const sentence of sentences) counter.addSentence(sentence.split(' '));
  return counter.finish();
}
const train = (counts, trigrams = 1) => new LanguageModel(estimateKneserNey(counts, { bigrams: 1, trigrams }));
const probability = (model, text) => {
  const [first, second, word] = [NO_WORD, NO_WORD, ...model.encode(text)].slice(-3);
  return Math.exp(model.logProbability(first, second, word));
};

test('a word is likely by how many words it follows, not by how often', () => {
  const model = train(count(['hong kong', 'hong kong', 'hong kong', 'a cat', 'my cat']));
  expect(probability(model, 'cat') / probability(model, 'kong')).toBeCloseTo(2, 0);
});

test('a toy model can be checked by hand', () => {
  // Seven continuations in all: one each for <s>, <unk>, a, b and c, and two for </s>.
  const model = train(count(['a b', 'a c']));
  const discount = 0.74;
  expect(probability(model, 'a b')).toBeCloseTo((1 - discount) / 2 + discount / 7, 1);
});

test('after any context the probabilities add up to one, pruned or not', () => {
  const sentences = fc.array(
    fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { minLength: 1, maxLength: 6 }).map((words) => words.join(' ')),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(sentences, fc.nat(), fc.nat(), fc.constantFrom(1, 2), (text, first, second, trigrams) => {
      const model = train(count(text), trigrams);
      const { size } = model.vocabulary;
      const shares = Array.from(
        { length: size },
        (_, word) =>
          Math.exp(model.logProbability(first % size, second % size, word)) * (word === model.unknown ? 5000 : 1),
      );
      // Each probability is rounded to a byte.
      expect(Math.abs(shares.reduce((a, b) => a + b) - 1)).toBeLessThan(0.08);
    }),
    { seed: 3, numRuns: 100 },
  );
});

test('listed counts make the same counts again', () => {
  const counts = count(['a b c', 'a b d', 'b c']);
  const counter = new NgramCounter();
  for (const [words, times] of listNgrams(counts, 1)) counter.addNgram(words, times);
  expect(counter.finish()).toEqual(counts);
});

test('numbers, possessives and quotation marks are normalised', () =>
  expect(modelWords('"An owner’s 3,000 cats" in 1999', { an: 'a' })).toEqual([
    'a',
    'owner',
    "'s",
    '0',
    'cats',
    'in',
    '<year>',
  ]));
