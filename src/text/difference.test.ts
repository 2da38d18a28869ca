import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences } from './difference.ts';

test('only what differs is listed', () =>
  expect(differences([...'abcd'], [...'axcde'])).toEqual([
    { start: 1, end: 2, otherStart: 1, otherEnd: 2 },
    { start: 4, end: 4, otherStart: 4, otherEnd: 5 },
  ]));

test('applying the differences gives the other list', () => {
  const list = fc.array(fc.constantFrom('a', 'b', 'c'));
  fc.assert(
    fc.property(list, list, (items, others) => {
      const patched = differences(items, others).reduceRight(
        (rest, { start, end, otherStart, otherEnd }) =>
          rest.toSpliced(start, end - start, ...others.slice(otherStart, otherEnd)),
        items,
      );
      expect(patched).toEqual(others);
    }),
    { seed: 8 },
  );
});
