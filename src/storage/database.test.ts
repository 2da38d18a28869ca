import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { afterEach, expect, test } from 'vitest';
import { database } from './database.ts';
import { storageFault } from './faults.ts';
import { listProjects } from './projects.ts';

const SCHEMA = Object.fromEntries(
  database.tables.map(({ name, schema }) => [name, [schema.primKey, ...schema.indexes].map(({ src }) => src).join()]),
);
const PROJECT = { id: 'p', name: 'Faro', updatedAt: 1 };

async function store(version: number, schema: Record<string, string>) {
  const other = new Dexie('chartwalk');
  other.version(version).stores(schema);
  await other.table('projects').add(PROJECT);
  other.close();
}

async function stored() {
  const other = await new Dexie('chartwalk').open();
  const found = [other.verno, other.tables.map(({ name }) => name), await other.table('projects').toArray()];
  other.close();
  return found;
}

afterEach(() => database.delete({ disableAutoOpen: false }));

test.each([
  ['more tables', { ...SCHEMA, comments: 'id' }],
  ['fewer tables', { projects: 'id, updatedAt' }],
])('a newer database with %s is refused untouched', async (_, schema) => {
  await store(database.verno + 1, schema);
  const before = await stored();
  await expect(listProjects()).rejects.toThrow('A newer Chartwalk has stored work');
  await expect(database.projects.clear()).rejects.toThrow('A newer Chartwalk has stored work');
  expect(await stored()).toEqual(before);
});

test('a database to which Dexie once added a table is not taken for a newer one', async () => {
  await store(database.verno + 0.1, { projects: 'id, updatedAt' });
  expect(await listProjects()).toEqual([PROJECT]);
  expect(await database.templates.count()).toBe(0);
});

test('an upgrade by a newer tab stops this one', async () => {
  await listProjects();
  await store(database.verno + 1, SCHEMA);
  expect(await database.projects.clear().catch(storageFault)).toMatch(/^A newer Chartwalk has stored work/);
});
