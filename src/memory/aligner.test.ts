import { expect, test } from 'vitest';
import { tokenize } from '../text/tokens.ts';
import { alignCorpus, alignPair } from './aligner.ts';
import { buildExampleBase } from './building.ts';
import { sourceOf, symmetrize, targetOf } from './links.ts';
import { stemOf } from './stems.ts';
import { TOY_PAIRS } from './toy-corpus.fixture.ts';

const show = (links: Iterable<number>): string => [...links].map((l) => `${sourceOf(l)}-${targetOf(l)}`).join(' ');
const keys = (text: string): string[] => tokenize(text).map((token) => token.key);
const { corpus, alignment } = buildExampleBase(TOY_PAIRS);

test('links an adjective across its noun', () => {
  expect(show(alignment.links.subarray(alignment.offsets[7], alignment.offsets[8]))).toBe('0-0 1-2 2-1 3-3 4-4');
});

test('aligns a new pair, unseen words included', () => {
  const links = (source: string, target: string): string =>
    show(alignPair(alignment.model, keys(source), keys(target)));
  expect(links('a white horse', 'un caballo blanco')).toBe('0-0 1-2 2-1');
  expect(links('the black goat', 'el chivo negro')).toBe('0-0 1-2 2-1');
  expect(links('', 'un caballo')).toBe('');
});

test('hints decide what one example cannot', () => {
  const pairs = [{ source: 'red wine', target: 'vino tinto' }];
  const hints = (key: string): string[] => (key === 'red' ? ['tinto'] : ['vino']);
  expect(show(buildExampleBase(pairs).alignment.links)).toBe('0-0 1-1');
  expect(show(buildExampleBase(pairs, { hints }).alignment.links)).toBe('0-1 1-0');
});

test('empty and overlong units get no links, and do not disturb the others', () => {
  const odd = [
    { source: '', target: 'nada' },
    { source: 'cat '.repeat(300), target: 'gato' },
  ];
  const { offsets } = buildExampleBase([TOY_PAIRS[0], ...odd, ...TOY_PAIRS]).alignment;
  expect([...offsets.subarray(0, 5)]).toEqual([0, 4, 4, 4, 8]);
});

test('progress only rises', () => {
  const progress = [...alignCorpus(corpus)];
  expect(progress.length).toBeGreaterThan(3);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
});

test('grow-diag-final-and grows from agreed links, and drops a stray one', () => {
  expect(show(symmetrize([0, -1, 2, -1, 0], [0, 0, 2]))).toBe('0-0 0-1 2-2');
});

test.each([
  ['módulos', 'modul'],
  ['él', 'él'],
  ['read_line', 'read_line'],
  ['json은', 'json'],
  ['1,500', '1500'],
])('the stem of %s is %s', (word, stem) => expect(stemOf(word)).toBe(stem));
