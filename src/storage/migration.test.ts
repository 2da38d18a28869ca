import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { expect, test, vi } from 'vitest';
import { writePlainText } from '../formats/documents/writing.ts';
import stored from './format-1.fixture.json' with { type: 'json' };
import { readConfirmed } from './own-resources.ts';
import { openProject } from './projects.ts';

vi.stubGlobal('localStorage', { getItem: () => null, removeItem: () => undefined });

test('a database of format 1 opens whole', async () => {
  const old = new Dexie('chartwalk');
  old.version(1).stores(stored.schema);
  for (const [table, records] of Object.entries(stored.tables)) await old.table(table).bulkAdd(records);
  old.close();

  await openProject('p1');
  const { project, rows } = await openProject('p1');
  expect(project).toMatchObject({ name: 'Animales', confirmed: 1, files: [{ format: 'txt' }] });
  expect(rows).toMatchObject(stored.tables.rows);
  expect(rows.map(({ id, place }) => [id, place.unit])).toEqual([
    [0, 0],
    [1, 0],
    [2, 1],
  ]);
  expect(writePlainText(rows, () => true)).toBe('The cat sleeps.  The dog ea\n\nFin.\n');
  expect((await readConfirmed(project)).get(0)?.target.text).toBe('The cat sleeps.');
});
