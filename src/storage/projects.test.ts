import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readJobFile } from '../formats/documents/reading.ts';
import { Autosave, type SaveState } from './autosave.ts';
import { database } from './database.ts';
import { createProject, deleteProject, openProject, readProject, renameProject } from './projects.ts';
import { FORMAT_VERSION, type OpenedProject, type Row } from './records.ts';

const PAIR = { from: 'es', to: 'en' };
const local = new Map<string, string>();
vi.stubGlobal('localStorage', {
  getItem: (key: string) => local.get(key) ?? null,
  setItem: (key: string, value: string) => local.set(key, value),
  removeItem: (key: string) => local.delete(key),
});

let opened: OpenedProject;
let states: SaveState[];
let autosave: Autosave;
const typed = (text: string): Row[] =>
  opened.rows.with(1, { ...opened.rows[1], target: { text, tags: [], phrases: [] }, effort: { keys: 1, picks: 0 } });
const reopened = async (): Promise<string | undefined> => (await openProject(opened.project.id)).rows[1].target?.text;

beforeEach(async () => {
  opened = await openProject(
    (await createProject('Saludos', PAIR, [readJobFile({ content: 'Hola.\nAdiós.' }, PAIR)])).id,
  );
  states = [];
  autosave = new Autosave(opened, (state) => states.push(state));
});
afterEach(() => {
  autosave.discard();
  vi.restoreAllMocks();
});

test('an edit made during a save is saved too, and leaves no journal', async () => {
  autosave.update(typed('By'));
  const saving = autosave.saveNow();
  autosave.update(typed('Bye.'));
  await saving;
  await vi.waitFor(() => expect(states.at(-1)).toBe('saved'), 10_000);
  expect(local.size).toBe(0);
  expect(await reopened()).toBe('Bye.');
});

test('an edit whose last transaction fails comes back from the journal', async () => {
  vi.spyOn(database.rows, 'bulkPut').mockRejectedValueOnce(new Error('The page is closing'));
  autosave.update(typed('Bye.'));
  await autosave.saveNow();
  expect(states.at(-1)).toBeInstanceOf(Error);
  expect(await reopened()).toBe('Bye.');
  expect(local.size).toBe(0);
});

const renumbered = (rows: Row[]): Row[] => rows.map((row, index) => ({ ...row, index }));
const sources = async (): Promise<string[]> => {
  const { project, rows } = await openProject(opened.project.id);
  expect((await database.projects.get(project.id))!.segments).toBe(rows.length);
  return rows.map(({ index, source }) => `${index} ${source.text}`);
};

test.each(['aborted', 'stored'])(
  'a journal with a split in it gives the same rows whether that was %s',
  async (fate) => {
    const [first, second] = opened.rows;
    const part = (id: number, text: string): Row => ({ ...first, id, source: { text, tags: [] } });
    autosave.update(renumbered([part(0, 'Ho'), part(2, 'la.'), second]));
    const journal = [...local];
    if (fate === 'aborted') vi.spyOn(database.rows, 'bulkPut').mockRejectedValueOnce(new Error('The page is closing'));
    await autosave.saveNow();
    for (const [key, value] of journal) local.set(key, value);
    expect(await sources()).toEqual(['0 Ho', '1 la.', '2 Adiós.']);
  },
);

test('a join deletes the last row', async () => {
  autosave.update([{ ...opened.rows[0], source: { text: 'Hola. Adiós.', tags: [] } }]);
  await autosave.saveNow();
  expect(await sources()).toEqual(['0 Hola. Adiós.']);
});

test('deleting a project removes its rows and no others', async () => {
  const before = await database.rows.count();
  await deleteProject((await createProject('Otro', PAIR, [readJobFile({ content: 'Uno.' }, PAIR)])).id);
  expect(await database.rows.count()).toBe(before);
});

test('a project in a newer format is refused', async () => {
  await database.projects.update(opened.project.id, { formatVersion: FORMAT_VERSION + 1 });
  await expect(reopened()).rejects.toThrow(/newer Chartwalk/);
});

const FULL = Object.assign(new Error('No room'), { name: 'QuotaExceededError' });

test('a journal whose removal never reached the disk does not undo later edits', async () => {
  autosave.update(typed('By'));
  const saving = autosave.saveNow();
  const stale = [...local];
  expect(stale).toHaveLength(1);
  await saving;
  autosave.update(typed('Bye.'));
  await autosave.saveNow();
  for (const [key, value] of stale) local.set(key, value);
  expect(await reopened()).toBe('Bye.');
});

test('a journal with no revision, as earlier builds left it, is replayed once', async () => {
  const left = JSON.stringify({ order: [[0, 2]], rows: [typed('Bye.')[1]] });
  local.set(`chartwalk.journal.${opened.project.id}`, left);
  expect(await reopened()).toBe('Bye.');
  expect(local.size).toBe(0);
});

test('on a full disk a project still opens with its journal, which is saved once there is room', async () => {
  const writing = vi.spyOn(database.rows, 'bulkPut').mockRejectedValue(FULL);
  autosave.update(typed('Bye.'));
  await autosave.saveNow();
  const journal = [...local];
  autosave.discard();
  for (const [key, value] of journal) local.set(key, value);
  const again = await openProject(opened.project.id);
  expect(again.rows[1].target?.text).toBe('Bye.');
  writing.mockRestore();
  await new Autosave(again, () => undefined).saveNow();
  expect((await database.rows.get([opened.project.id, 1]))?.target?.text).toBe('Bye.');
});

test('reading a project, as Measure does, leaves the journal to the tab that edits it', async () => {
  vi.spyOn(database.rows, 'bulkPut').mockRejectedValueOnce(FULL);
  autosave.update(typed('Bye.'));
  await autosave.saveNow();
  expect((await readProject(opened.project.id)).rows[1].target?.text).toBe('Bye.');
  expect(local.size).toBe(1);
});

test('with no lock, the second of two tabs is refused, and leaves no journal to overwrite the first', async () => {
  const first = new Autosave(opened, () => undefined);
  first.update(typed('First'));
  await first.saveNow();
  await new Promise((resolve) => setTimeout(resolve, 5));
  autosave.update(typed('Second'));
  await autosave.saveNow();
  await autosave.saveNow();
  expect(String(states.at(-1))).toMatch(/Another tab/);
  expect(await reopened()).toBe('First');
});

test('a save keeps the name that another tab gave, and a failed change of settings is tried again', async () => {
  await renameProject(opened.project.id, 'Despedidas');
  vi.spyOn(database.projects, 'put').mockRejectedValueOnce(FULL);
  autosave.updateProject({ ...opened.project, startsEmpty: true }, ['startsEmpty']);
  await vi.waitFor(() => expect(states.at(-1)).toBeInstanceOf(Error), 10_000);
  await autosave.saveNow();
  expect(await database.projects.get(opened.project.id)).toMatchObject({ name: 'Despedidas', startsEmpty: true });
});
