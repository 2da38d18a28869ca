import { expect, test } from 'vitest';
import type { OpenedProject, Row } from '../../storage/records.ts';
import { isOutdated } from './lessons.ts';
import { createEditorStore, type EditorStore } from './store.ts';

const project = { id: 'p', pair: { from: 'de', to: 'fr' } } as OpenedProject['project'];
const draftOf = (text: string) => ({ text, tags: [], phrases: [] });

/** A row for each letter. */
const open = (sources: string): EditorStore =>
  createEditorStore({
    project,
    rows: [...sources].map((text, index): Row => ({
      index,
      source: { text, tags: [] },
      draft: `draft ${index}`,
      target: draftOf(`draft ${index}`),
      knew: { basis: '', lessons: 0 },
      confirmed: false,
      effort: { keys: 0, picks: 0 },
    })),
  });

function confirm(store: EditorStore, row: number): void {
  store.getState().activate(row);
  store.getState().confirm();
}

const outdated = ({ getState }: EditorStore): number[] =>
  getState().rows.flatMap((row) => (isOutdated(getState(), row) ? [row.index] : []));

test('a confirmation outdates the drafts after it, also once the project is opened again', () => {
  const store = open('abcdef');
  confirm(store, 3);
  expect(outdated(store)).toEqual([4, 5]);
  store.getState().receiveDrafts([4], [{ draft: draftOf('new') }], { basis: '', lessons: 1 });
  expect(outdated(store)).toEqual([5]);
  confirm(store, 1);
  expect(outdated(createEditorStore({ project, rows: [...store.getState().rows] }))).toEqual([2, 4, 5]);
});

test('a draft that was asked for before a confirmation does not undo its repetition', () => {
  const store = open('aba');
  confirm(store, 2);
  store.getState().receiveDrafts([0], [{ draft: draftOf('late') }], { basis: '', lessons: 0 });
  expect(store.getState().rows[0].target?.text).toBe('draft 2');
});

test('a draft does not change under a selection', () => {
  const store = open('a');
  store.getState().select({ start: 0, end: 5 });
  store.getState().receiveDrafts([0], [{ draft: draftOf('new') }], { basis: 'other', lessons: 0 });
  expect(store.getState().rows[0].target?.text).toBe('draft 0');
});
