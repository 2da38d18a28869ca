import { expect, test } from 'vitest';
import { korean } from './korean.ts';
import { koreanNumber, koreanOrdinals } from './numbers.ts';

test.each([
  [150e6, '1억 5천만'],
  [35_000, '3만 5000'],
  [1.1 * 1e8, '1억 1천만'],
  [2.5e6, '250만'],
  [1e12, '1조'],
  [9999, '9999'],
  [2.5, '2.5'],
  [-20_000, '-2만'],
])('%d is %s', (value, text) => expect(koreanNumber(value)).toBe(text));

test('ordinals', () => {
  expect([1, 3, 21].map((value) => koreanOrdinals(value)[0])).toEqual(['첫 번째', '세 번째', '21번째']);
});

test.each([
  ['셋', {}, '세'],
  ['20', { spelled: 'yes' }, '스무'],
  ['3', {}, '3'],
  ['35', { spelled: 'yes' }, '35'],
])('%s before a counter', (sense, traits, text) => {
  expect(korean.inflect(sense, 'num', { counted: 'yes', ...traits })[0].text).toBe(text);
});

test.each([
  [{ class: 'person' }, '명'],
  [{ class: 'vehicle', lemma: 'ship' }, '척'],
  [{}, '개'],
  [{ class: 'time' }, undefined],
])('the counter for %o', (traits, counter) => expect(korean.supply('counter', traits)[0]).toBe(counter));
