import { expect, test } from 'vitest';
import type { Row } from '../../storage/records.ts';
import { nextBatch } from './drafting.ts';

test('the active row is drafted first, then the screen, and no row twice', () => {
  const rows = Array.from({ length: 7 }, (_, index): Row => ({
    index,
    source: { text: 'Hola.', tags: [] },
    draft: index === 5 ? 'Hello.' : undefined,
    confirmed: false,
    effort: { keys: 0, picks: 0 },
  }));
  expect(
    nextBatch({
      rows,
      faults: { 0: 'broken' },
      active: 1,
      firstVisible: 4,
      lastVisible: 6,
      basis: undefined,
      lessons: [],
    }),
  ).toEqual([1, 4, 6, 2, 3]);
});
