import { expect, test } from 'vitest';
import { shareOut } from './sharing.ts';

const passages = Array.from({ length: 95 }, (_, i) => ({ source: { text: String(i), tags: [] } }));
const drafter = (name, delay) => async (batch) => {
  await new Promise((resolve) => setTimeout(resolve, delay));
  return batch.map(({ source }) => ({ text: source.text, by: name }));
};

test('drafts come back in order, whoever made them and whoever never starts', async () => {
  const drafters = [drafter('slow', 9), drafter('quick', 1), undefined, new Promise(() => undefined)];
  const drafts = await shareOut(
    passages,
    drafters.map(async (each) => each),
  );
  expect(drafts.map(({ text }) => text)).toEqual(passages.map(({ source }) => source.text));
  expect(new Set(drafts.map(({ by }) => by))).toEqual(new Set(['slow', 'quick']));
});

test('a failed batch fails the whole', async () => {
  const broken = () => Promise.reject(new Error('out of memory'));
  await expect(
    shareOut(
      passages,
      [drafter('sound', 1), broken].map(async (each) => each),
    ),
  ).rejects.toThrow('out of memory');
});
