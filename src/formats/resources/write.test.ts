import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Tag } from '../../text/segment.ts';
import { termsOf, writeCsv, writeTbx, writeTmx, type ResourceEntry } from './index.ts';
import { entry, read } from './reading.fixture.ts';

const RUNS = { seed: 1, numRuns: 60 };
const options = { sourceLanguage: 'de' };
const join = (parts: Iterable<string>): string => [...parts].join('');

const text = fc
  .array(fc.constantFrom(...'añ中 "\'<>&=-,;\t', ']]>', '&amp;'), { minLength: 1 })
  .map((parts) => parts.join('').trim() || 'x');
const tags = fc.array(
  fc.record({
    id: fc.constantFrom('1', '2', '5'),
    kind: fc.constantFrom<Tag['kind']>('open', 'close', 'standalone'),
    at: fc.nat(1),
  }),
  { maxLength: 5 },
);
const unit = fc.tuple(text, text, text, tags).map(([de, fr, previous, all]): ResourceEntry => {
  const sorted = all.sort((a, b) => a.at - b.at);
  return {
    variants: [
      { language: 'de', segment: { text: de, tags: sorted }, previous },
      { language: 'fr', segment: { text: `${fr}\n😀`, tags: sorted.slice(1) } },
    ],
  };
});
const concept = fc
  .tuple(text, text, text, text)
  .map(([de, fr, bad, note]) => ({ ...entry(`de:${de}`, `fr:${fr}`, `fr!${bad}`), note }));

test('TMX reads back equal', () =>
  fc.assert(
    fc.asyncProperty(fc.array(unit), async (units) => {
      expect((await read(join(writeTmx(units, options)))).entries).toEqual(units);
    }),
    RUNS,
  ));

test('TBX and CSV read back equal', () =>
  fc.assert(
    fc.asyncProperty(fc.array(concept), async (concepts) => {
      expect((await read(join(writeTbx(concepts, options)))).entries).toEqual(concepts);
      const { entries } = await read(join(writeCsv(concepts, ['fr', 'de'], options)));
      expect(termsOf(entries, 'de', 'fr')).toEqual(termsOf(concepts, 'de', 'fr'));
    }),
    RUNS,
  ));

test('characters that XML forbids are removed and reported', async () => {
  const removed: number[] = [];
  const entries = [entry('de:a', 'fr:😀'), entry('de:b\x02', 'fr:c\ud800')];
  const written = join(writeTmx(entries, { ...options, onRemoved: (index) => removed.push(index) }));
  expect(written).toContain('srclang="de"');
  expect([removed, (await read(written)).entries[1]]).toEqual([[1], entry('de:b', 'fr:c')]);
});

test('a formula stays text', () => {
  expect(join(writeCsv([entry('de:=A1', 'fr:b')], ['de', 'fr']))).toContain("\n'=A1,b");
});
