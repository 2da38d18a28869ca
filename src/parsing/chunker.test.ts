import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chunker, countChunks } from './chunker.ts';

const read = (line) =>
  line.split(' | ').map((chunk) => ({ type: chunk.split(' ')[0], tags: chunk.split(' ').slice(1) }));
const counts = countChunks(
  [
    'NP det noun | VP verb | NP det adj noun | O stop',
    'NP noun noun | VP aux verb | PP prep det noun | O stop',
    'NP pron | VP verb | NP pron | NP det noun | O stop',
  ].map(read),
);
const chunker = new Chunker({ name: 'toy', text: counts.join('\n') });
const chunk = (line) => {
  const tags = line.split(' ');
  return chunker.chunk(tags).map(({ start, end, type }) => `${type} ${tags.slice(start, end).join(' ')}`);
};

test('neighbouring chunks of one type stay apart', () =>
  expect(chunk('pron verb pron det noun stop')).toEqual(['NP pron', 'VP verb', 'NP pron', 'NP det noun']));

test('an unseen chunk is found by its tag bigrams', () =>
  expect(chunk('det adj noun noun aux verb stop')).toEqual(['NP det adj noun noun', 'VP aux verb']));

test('chunks are in order and within the sentence, whatever the tags', () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom('det', 'noun', 'verb', 'stop', 'unseen'), { maxLength: 30 }), (tags) => {
      const bounds = chunker.chunk(tags).flatMap(({ start, end }) => [start, end - 0.5]);
      expect([-1, ...bounds, tags.length]).toEqual([-1, ...bounds, tags.length].sort((a, b) => a - b));
    }),
    { seed: 1 },
  ));

test('a bad count is named by file and line', () =>
  expect(() => new Chunker({ name: 'c.tsv', text: 'chunk\tNP\tnoun' })).toThrow('c.tsv:1:'));
