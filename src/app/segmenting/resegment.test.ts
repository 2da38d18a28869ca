import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rejoin, rowsOf } from '../../formats/documents/rows.ts';
import type { Project, Row } from '../../storage/records.ts';
import { parseTags, showTags } from '../../text/tags.ts';
import { createEditorStore, type EditorStore } from '../editing/store.ts';
import { join, regroupingOf, replacedRows, type Resegmented, split, undoRegrouping } from './resegment.ts';

function open(paragraphs: string[], from = 'es'): EditorStore {
  const rows = paragraphs
    .flatMap((text, unit) => rowsOf({ source: parseTags(text), paragraph: true }, { file: 0, unit }, from))
    .map((row, index): Row => {
      const { source, place } = row;
      return { source, place, index, id: index, confirmed: false, effort: { keys: 0, picks: 0 } };
    });
  return createEditorStore({ project: { pair: { from, to: 'en' }, segments: rows.length } as Project, rows });
}

function apply(store: EditorStore, result: Resegmented): void {
  if (typeof result !== 'string') store.setState(result);
}

function type(store: EditorStore, row: number, insert: string): void {
  store.getState().activate(row);
  store.getState().edit({ kind: 'paste', changes: [{ from: 0, to: 0, insert }], selection: { start: 0, end: 0 } });
}

const targets = (store: EditorStore) => store.getState().rows.map(({ target }) => target?.text);

test('any splits and joins keep each unit, the typed work, the numbering and distinct ids', () => {
  const paragraphs = [' <1>Uno dos. Tres</1> 😀 cuatro.<2/>  Cinco <3>seis</3><4>siete</4>. ', 'Ocho<1/> nueve. Diez.'];
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat(20)), { maxLength: 25 });
  fc.assert(
    fc.property(steps, (steps) => {
      const store = open(paragraphs);
      type(store, 1, 'typed');
      for (const [splits, row, at] of steps) {
        const state = store.getState();
        const index = row % state.rows.length;
        apply(store, splits ? split(state, index, at) : join(state, index));
      }
      const { rows, project } = store.getState();
      const units = paragraphs.map((_, unit) => rejoin(rows.filter(({ place }) => place.unit === unit)));
      expect(units).toEqual(paragraphs.map(parseTags));
      expect(targets(store).join('').trim()).toBe('typed');
      expect(rows.map(({ index }) => index)).toEqual([...rows.keys()]);
      expect(new Set(rows.map(({ id }) => id)).size).toBe(project.segments);
    }),
    { seed: 6, numRuns: 50 },
  );
});

test.each([
  ['es', 'Uno.<1/> Dos.', 'One.<1/> Two.'],
  ['zh', '一。二。', 'One. Two.'],
])('joining %s rows puts between the targets what belongs there', (language, source, joined) => {
  const store = open([source], language);
  type(store, 0, 'One.');
  type(store, 1, 'Two.');
  apply(store, join(store.getState(), 0));
  expect(showTags(store.getState().rows[0].target!)).toBe(joined);
});

test('a split withdraws a confirmation, keeps its text, and moves later histories along', () => {
  const store = open(['Uno dos. Tres.']);
  type(store, 1, 'Three.');
  type(store, 0, 'One two.');
  store.getState().confirm();
  const before = store.getState();
  apply(store, split(before, 0, 4));
  const { rows, lessons } = store.getState();
  expect(targets(store)).toEqual(['One two.', undefined, 'Three.']);
  expect(rows.map(({ id, confirmed }) => [id, confirmed])).toEqual([0, 2, 1].map((id) => [id, false]));
  expect(replacedRows(before.rows, rows)).toEqual([before.rows[0]]);
  expect(lessons).toEqual([{ row: 0, number: 2 }]);
  store.getState().activate(2);
  store.getState().edit({ kind: 'undo' });
  expect(targets(store)[2]).toBe('');
});

test('what cannot be done is named', () => {
  const state = open(['Uno. Dos.', 'Tres.']).getState();
  const locked = { ...state, rows: state.rows.with(1, { ...state.rows[1], brief: { locked: true } }) };
  expect(join(state, 1)).toMatch(/another paragraph/);
  expect(join(state, 2)).toMatch(/last segment/);
  expect(split(state, 0, 0)).toMatch(/text on both sides/);
  expect(join(locked, 0)).toMatch(/2 is locked/);
  expect(split(locked, 1, 1)).toMatch(/2 is locked/);
});

function undoable(store: EditorStore, make: (state: ReturnType<EditorStore['getState']>) => Resegmented) {
  const before = store.getState();
  apply(store, make(before));
  const regrouping = regroupingOf(before, store.getState());
  return (row: number): boolean => {
    store.getState().activate(row);
    const changes = undoRegrouping(store.getState(), regrouping);
    if (changes) store.setState(changes);
    return changes !== undefined;
  };
}

test('undoing a join gives back both translations, the confirmation and the undo history', () => {
  const store = open(['Uno dos. Tres cuatro.']);
  type(store, 0, 'One two.');
  store.getState().confirm();
  type(store, 1, 'Three.');
  const { rows } = store.getState();
  expect(undoable(store, (state) => join(state, 0))(0)).toBe(true);
  expect(store.getState().rows).toMatchObject(
    rows.map(({ id, source, target, confirmed }) => ({ id, source, target, confirmed })),
  );
  store.getState().activate(1);
  store.getState().edit({ kind: 'undo' });
  expect(targets(store)).toEqual(['One two.', '']);
});

test('a split is undone only from its parts, and not over later work', () => {
  const store = open(['Uno dos. Tres cuatro.']);
  const undo = undoable(store, (state) => split(state, 0, 4));
  expect(undo(2)).toBe(false);
  type(store, 1, 'two');
  expect([undo(0), undo(1)]).toEqual([false, false]);
  store.getState().edit({ kind: 'undo' });
  expect(undo(1)).toBe(true);
  expect(store.getState().rows.map(({ source }) => source.text)).toEqual(['Uno dos.', 'Tres cuatro.']);
});

test('ids stay distinct when a join is undone after a split elsewhere', () => {
  const store = open(['Uno dos. Tres cuatro. Cinco seis.']);
  const undo = undoable(store, (state) => join(state, 1));
  apply(store, split(store.getState(), 0, 4));
  undo(2);
  expect(new Set(store.getState().rows.map(({ id }) => id)).size).toBe(4);
});
