import { expect, test } from 'vitest';
import { readArrayFile, writeArrayFile } from '../formats/array-file.ts';
import { tokenize } from '../text/tokens.ts';
import { buildExampleBase, ExampleBase, type ExampleBaseArrays, type Fragment } from './index.ts';
import { TOY_PAIRS } from './toy-corpus.fixture.ts';

const arrays = buildExampleBase(TOY_PAIRS);
const query = (text: string) => tokenize(text).map(({ key }) => ({ key, looksLiteral: /\d/.test(key) }));
const whole = (text: string, base = new ExampleBase(arrays)): Fragment[] =>
  base.fragments(query(text), query(text).length);
const best = ([fragment]: Fragment[]): string =>
  fragment.translations[0].words
    .map(({ space, copies, text }) => space + (copies < 0 ? '' : `<${copies}>`) + text)
    .join('')
    .trim();

test.each([
  ['black cat', 'gato negro'],
  ['the horse', 'el caballo'],
  ['in Madrid.', 'en Madrid.'],
  ['room 7', 'sala <1>'],
  ['horses', 'caballo'],
])('%s gives %s', (source, target) => expect(best(whole(source))).toBe(target));

test('a fragment does not run from one unit into the next', () => expect(whole('. the')).toEqual([]));

test('a translation remembers its unit', () => {
  const [unit] = whole('white dog')[0].translations[0].units;
  expect(new ExampleBase(arrays).unit(unit)).toEqual(TOY_PAIRS[9]);
});

test('an adjective is known to pass the next word', () => {
  expect(whole('black')[0].passesNext).toBeGreaterThan(0.5);
  expect(whole('the')[0].passesNext).toBeLessThan(0.1);
});

test('a word whose capital changes in translation is no literal', () => {
  const base = new ExampleBase(buildExampleBase([{ source: 'das System Linux', target: 'the system Linux' }]));
  expect(whole('system', base).map(({ match }) => match)).toEqual(['exact']);
  expect(whole('linux', base).map(({ match }) => match)).toEqual(['exact', 'pattern']);
});

test('survives an array file and a structured clone', () => {
  for (const copy of [readArrayFile<ExampleBaseArrays>(writeArrayFile(arrays)), structuredClone(arrays)]) {
    expect(whole('black cat', new ExampleBase(copy))).toEqual(whole('black cat'));
  }
});

test('an empty base finds nothing', () => expect(whole('cat 7', new ExampleBase(buildExampleBase([])))).toEqual([]));
