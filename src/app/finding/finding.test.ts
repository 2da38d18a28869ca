import { expect, test } from 'vitest';
import type { Project, Row } from '../../storage/records.ts';
import { parseTags, showTags } from '../../text/tags.ts';
import { createEditorStore, type EditorStore } from '../editing/store.ts';
import { type Filter, filterRows, NO_FILTER } from './filter.ts';
import { findHits, replaceHits, type Search, undoReplacing } from './replace.ts';

/** A row is its source, its target and whatever else it has. */
const open = (...rows: [string, string, Partial<Row>?][]): EditorStore =>
  createEditorStore({
    project: { pair: { from: 'es', to: 'en' } } as Project,
    rows: rows.map(([source, target, rest], index) => ({
      index,
      id: index,
      source: parseTags(source),
      target: { ...parseTags(target), phrases: [] },
      place: { file: 0, unit: index },
      confirmed: false,
      effort: { keys: 0, picks: 0 },
      ...rest,
    })),
  });

const job = (): EditorStore =>
  open(
    ['Canción', 'A cat', { confirmed: true }],
    ['Gato', 'cat', { brief: { locked: true } }],
    ['Canción', 'Song', { note: 'ask' }],
    ['Gatos', 'The cat', { effort: { keys: 1, picks: 0 }, place: { file: 1, unit: 0 } }],
  );

test.each<[Partial<Filter>, number[] | undefined]>([
  [{}, undefined],
  [{ state: 'open' }, [2, 3]],
  [{ state: 'edited' }, [3]],
  [{ state: 'untouched' }, [2]],
  [{ state: 'locked' }, [1]],
  [{ state: 'noted' }, [2]],
  [{ state: 'repeated' }, [0, 2]],
  [{ file: 0, text: 'CAT' }, [0, 1]],
  [{ text: 'cancion' }, [0, 2]],
  [{ text: 'cancion', exact: true }, []],
  [{ text: 'cat', side: 'source' }, []],
])('the filter %j', (filter, rows) => {
  expect(filterRows(job().getState(), { ...NO_FILTER, ...filter })).toEqual(rows);
});

test('confirming moves within the filter', () => {
  const store = job();
  store.getState().activate(0);
  store.setState({ shown: [0, 3] });
  store.getState().confirm();
  expect(store.getState().active).toBe(3);
});

function replace(store: EditorStore, search: Partial<Search> = {}) {
  const whole = { find: 'cat', replacement: 'dog', matchCase: false, wholeWords: false, ...search };
  const [changes, replaced] = replaceHits(store.getState(), findHits(store.getState(), whole));
  store.setState(changes);
  return replaced;
}

const targets = (store: EditorStore): string[] => store.getState().rows.map(({ target }) => showTags(target!));

test.each<[string, Partial<Search>, string]>([
  ['Cat, CAT, cats', {}, 'Dog, DOG, dogs'],
  ['Cat, cat', { matchCase: true }, 'Cat, dog'],
  ['cat, cats, écat', { wholeWords: true }, 'dog, cats, écat'],
  ['黑猫叫', { find: '猫', replacement: '狗', wholeWords: true }, '黑狗叫'],
  ['a <1>cat</1><2/> cat', { replacement: 'tiger' }, 'a <1>tiger</1><2/> tiger'],
  ['1.5 (a) 105', { find: '1.5 (', replacement: '$& [' }, '$& [a) 105'],
])('replacing in %s with %j', (before, search, after) => {
  const store = open(['', before]);
  replace(store, search);
  expect(targets(store)).toEqual([after]);
});

test('a replacement spares locked rows, and its undo spares rows edited since', () => {
  const store = job();
  const replaced = replace(store);
  expect(targets(store)).toEqual(['A dog', 'cat', 'Song', 'The dog']);
  expect(store.getState().rows[0].confirmed).toBe(false);
  store.getState().activate(3);
  store.getState().edit({ kind: 'key', changes: [{ from: 7, to: 7, insert: 's' }], selection: { start: 8, end: 8 } });
  store.setState(undoReplacing(store.getState(), replaced)[0]);
  expect(targets(store)).toEqual(['A cat', 'cat', 'Song', 'The dogs']);
  expect(store.getState().rows[0].confirmed).toBe(true);
});
