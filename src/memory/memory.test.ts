import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimateKneserNey } from '../search/kneser-ney.ts';
import { modelWords } from '../search/language-model.ts';
import { NgramCounter } from '../search/ngram-counts.ts';
import { plainSegment } from '../text/segment.ts';
import { matchToken, tokenEnd, tokenize } from '../text/tokens.ts';
import { complete, matchPercent, Memory, MemoryBuilder, trainMemory, type MemoryIndex, type Pair } from './index.ts';
import { TOY_PAIRS } from './toy-corpus.fixture.ts';
import { WordReader } from './word-reader.ts';

function indexOf(pairs: readonly Pair[]): MemoryIndex {
  const builder = new MemoryBuilder({});
  for (const { source, target } of pairs) builder.add({ source: plainSegment(source), target: plainSegment(target) });
  return complete(builder.finish());
}
const memoryOf = (sources: readonly string[]) =>
  new Memory(indexOf(sources.map((source) => ({ source, target: 'x' }))));
const percent = (a: string, b: string) => matchPercent(tokenize(a), tokenize(b));
const sentence = fc
  .array(fc.constantFrom(...'the The cat cats walk walked dog 1 25 , . 猫 1999 dog\'s " a'.split(' ')), {
    minLength: 1,
    maxLength: 7,
  })
  .map((words) => words.join(' '));

test.each([
  ['the cat has 4 legs', 100],
  ['The cat has 4 legs', 98],
  ['the cat has 4 legs.', 95],
  ['the cat has 3 legs', 95],
  ['the cats has 4 legs', 92],
  ['the dog has 4 legs', 80],
])('%s matches by %i', (text, expected) => expect(percent('the cat has 4 legs', text)).toBe(expected));

test('fuzzy look-up finds what an exhaustive search finds', () => {
  const property = fc.property(fc.array(sentence, { maxLength: 30, size: 'max' }), sentence, (sources, query) => {
    const all = sources.map((source) => percent(query, source)).filter((score) => score >= 50);
    expect(
      memoryOf(sources)
        .fuzzy(query, 3)
        .map((match) => match.percent),
    ).toEqual(all.sort((a, b) => b - a).slice(0, 3));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('only identical text gets 100, the latest first', () => {
  expect(memoryOf(['a cat', 'a  cat', 'a cat']).fuzzy('a cat', 9)).toEqual([
    { unit: 2, percent: 100 },
    { unit: 0, percent: 100 },
    { unit: 1, percent: 99 },
  ]);
});

test('tags and contexts are kept', () => {
  const tagged = { text: 'b', tags: [{ id: '1', kind: 'standalone' as const, at: 1 }] };
  const units = [
    { source: plainSegment('a'), target: tagged },
    { source: tagged, target: plainSegment('c'), previous: 'a' },
    { source: plainSegment('d'), target: plainSegment('e'), previous: '' },
  ];
  const builder = new MemoryBuilder({});
  units.forEach((unit) => builder.add(unit));
  const memory = new Memory(complete(builder.finish()));
  expect(units.map((_, n) => memory.unit(n))).toEqual(units);
});

test('the concordance marks a phrase or its beginning, and the aligned words once trained', () => {
  const index = indexOf(TOY_PAIRS);
  const trained = new Memory(structuredClone(index), structuredClone(complete(trainMemory(index, {}))));
  const [source, target] = [[{ start: 4, end: 13 }], [{ start: 3, end: 13 }]];
  expect(new Memory(index).concordance('BLACK ca', 'source', 9)).toEqual([{ unit: 7, marks: { source, target: [] } }]);
  expect(trained.concordance('gato negro', 'target', 9)).toEqual([{ unit: 7, marks: { source, target } }]);
  expect(trained.concordance('. the', 'source', 9)).toEqual([]);
  expect(
    memoryOf(['cat', 'cats'])
      .concordance('cat', 'source', 9)
      .map(({ unit }) => unit),
  ).toEqual([0, 1]);
});

test('the language model is the one that counting the texts gives', () => {
  const property = fc.property(fc.array(sentence), (targets) => {
    const counter = new NgramCounter();
    for (const target of targets) counter.addSentence(modelWords(target));
    const { languageModel } = complete(trainMemory(indexOf(targets.map((target) => ({ source: 'x', target }))), {}));
    expect(languageModel).toEqual(estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 }));
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('the quick ways to cut text agree with the full rules', () => {
  const pieces = [..."aÉ1_ .,:'’-+@<>/%{}$!s猫ก\u0e31\u0301\u200d\u00ad😀(\ud800", 'www', 'http://', ' '];
  const reader = new WordReader();
  const property = fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
    const text = parts.join('');
    for (const { start } of tokenize(text)) expect(tokenEnd(text, start)).toBe(matchToken(text, start));
    reader.read(text);
    expect(Array.from({ length: reader.count }, (_, at) => reader.token(at))).toEqual(tokenize(text));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
