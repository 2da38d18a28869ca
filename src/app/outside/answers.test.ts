import { expect, test } from 'vitest';
import { plainSegment } from '../../text/segment.ts';
import { answersInUse, arranged, withAnswer } from './answers.ts';
import { checkedAddress, destinationOf } from './engines.ts';

const [a, b] = ['a', 'b'].map((name) => ({ kind: 'recorded', name, on: true }));
const blank = { source: plainSegment('uno'), effort: { keys: 0, picks: 0 }, knew: { basis: 'now', lessons: 0 } };
const row = withAnswer(withAnswer(blank, [a, b], 'b', { text: 'B' }), [a, b], 'a', { text: 'A' });
const texts = (row) => answersInUse(row)?.map(({ text }) => text);

test('answers follow the order of the engines', () => {
  expect(texts(row)).toEqual(['A', 'B']);
  expect(texts(arranged(row, [b, a]))).toEqual(['B', 'A']);
  expect(arranged(row, [a, b])).toBe(row);
});

test('switching off keeps an answer, and removing drops it', () => {
  const off = arranged(row, [{ ...a, on: false }]);
  expect(texts(off)).toBeUndefined();
  expect(texts(arranged(off, [a, b]))).toEqual(['A']);
});

test.each([
  ['http://localhost:5000', 'localhost:5000, on this machine'],
  ['http://[::1]', '[::1], on this machine'],
  ['https://127.0.0.1.example.org', '127.0.0.1.example.org'],
  ['http://example.org', 'example.org, unencrypted'],
])('%s is shown as %s', (url, shown) => expect(destinationOf({ url })).toBe(`text goes to ${shown}`));

test.each(['localhost:5000', 'https://me:secret@example.org', 'https://example.org/?key=secret'])(
  'the address %s is refused',
  (url) => expect(() => checkedAddress(url)).toThrow(/^The address must/),
);
