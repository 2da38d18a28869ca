import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Project, Row } from '../../storage/records.ts';
import { caretAt } from '../../text/change.ts';
import { nextBatch } from '../workspace/drafting.ts';
import { rowSum } from '../../storage/row-changes.ts';
import { createEditorStore } from './store.ts';

const PHRASE = { start: 0, end: 5, sourceStart: 0, sourceEnd: 4, engine: 'dictionary', score: 1, alternatives: [] };
const DRAFT = { text: 'Hello.', tags: [], phrases: [PHRASE] };
const KNEW = { basis: '', lessons: 0 };
const drafted = (length: number): Row[] =>
  Array.from({ length }, (_, index) => ({
    index,
    id: index,
    source: { text: `Hola ${index}.`, tags: [] },
    place: { file: 0, unit: index } as Row['place'],
    draft: DRAFT.text,
    target: DRAFT,
    knew: KNEW,
    confirmed: false,
    effort: { keys: 0, picks: 0 },
  }));
const open = (rows: Row[]) => createEditorStore({ project: { pair: { from: 'es', to: 'en' } } as Project, rows });

test('a long project drops the menus of distant drafts only, and drafts them again as they come near', () => {
  const rows = drafted(2001);
  rows[1500] = { ...rows[1500], effort: { keys: 1, picks: 0 } };
  const { getState } = open(rows);
  expect([0, 1499, 1500].map((at) => getState().rows[at].target!.phrases.length)).toEqual([1, 0, 1]);
  expect(getState().rows[1499].target!.text).toBe('Hello.');
  expect(nextBatch(getState())).toEqual([]);

  getState().setVisible(1499, 1501);
  const redrafted = [];
  for (let batch; (batch = nextBatch(getState())).length > 0; redrafted.push(...batch))
    getState().receiveDrafts(
      batch,
      batch.map(() => ({ draft: DRAFT })),
      KNEW,
    );
  const near = Array.from({ length: 27 }, (_, at) => 1487 + at);
  expect(redrafted.sort()).toEqual(near.filter((index) => index !== 1500));
  expect(getState().rows[1499].target).toEqual(DRAFT);
});

test('a project of usual length keeps all its menus', () => {
  expect(open(drafted(2000)).getState().rows[1999].target).toEqual(DRAFT);
});

test('undo is kept for the 100 segments edited last', () => {
  const { getState } = open(drafted(150));
  function type(row: number): void {
    getState().activate(row);
    getState().edit({ kind: 'paste', changes: [{ from: 0, to: 0, insert: 'x' }], selection: caretAt(1) });
  }
  for (let row = 0; row < 150; row++) [row, 0].forEach(type);
  expect(Object.keys(getState().histories).map(Number)).toEqual([0, ...Array.from({ length: 99 }, (_, at) => 51 + at)]);
});

test('a sum over rows is right after any changes', () => {
  const keysIn = rowSum((row) => row.effort.keys);
  let rows = drafted(5);
  fc.assert(
    fc.property(fc.nat(), fc.nat(9), fc.constantFrom(1, 1, 1, 0), (place, keys, replaced) => {
      const at = place % rows.length;
      rows = rows.toSpliced(at, replaced, { ...rows[at], effort: { keys, picks: 0 } });
      expect(keysIn(rows)).toBe(rows.reduce((sum, row) => sum + row.effort.keys, 0));
    }),
  );
});
