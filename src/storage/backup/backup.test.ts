import { emptyBrowser, storedBackup, storedBrowser } from '../fixtures/browser.fixture.ts';
import { gunzipSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { plainSegment } from '../../text/segment.ts';
import { entriesOf } from '../blocks.ts';
import { database } from '../database.ts';
import { dumpStorage } from '../fixtures/dump.fixture.ts';
import { ownId, readConfirmed, saveConfirmed, saveTerm } from '../own-resources.ts';
import { listProjects, openProject, readOriginal } from '../projects.ts';
import { FORMAT_VERSION } from '../records.ts';
import { deleteResource, getResource, listResources, putEntry, readBlock } from '../resources.ts';
import { erase, listDeleted, trashProject } from '../trash.ts';
import { FIELDS, LEFT_OUT } from './format.ts';
import { makeBackup } from './making.ts';
import { inspectBackup, restoreBackup } from './restoring.ts';

const PAIR = { from: 'es', to: 'en' };
const BACKUP = storedBackup(FORMAT_VERSION);
const BYTES = Buffer.from(await BACKUP.arrayBuffer());
const TEXT = String(gunzipSync(BYTES));

const faro = async () => (await listProjects()).find(({ name }) => name === 'Faro')!;
const puerto = async () => (await listResources()).find(({ name }) => name === 'Puerto')!;
const textOf = async (file: Blob) => String(gunzipSync(await file.arrayBuffer()));
const everything = () => database.open().then(dumpStorage);

beforeEach(() => storedBrowser(FORMAT_VERSION));
afterEach(() => vi.restoreAllMocks());

test('each table is either backed up or left out on purpose', () => {
  expect([...Object.keys(FIELDS), ...LEFT_OUT].sort()).toEqual(database.tables.map(({ name }) => name).sort());
});

test('every record and setting comes back in an empty browser', async () => {
  for (const item of await listDeleted()) await erase(item);
  const projectId = (await faro()).id;
  const bytes = Uint8Array.from({ length: 500_001 }, (_, at) => (at * at) % 257);
  await database.originals.put({ projectId, file: 1, bytes: new Blob([bytes]) });
  await database.originals.put({ projectId, file: 2, bytes: new Blob([]) });
  await database.rows.update([projectId, 1], { note: 'Half a pair \ud83d, a line\nbreak, \u2028 and "$number"' });
  await database.adjustments.put({ pair: 'en-zh', rules: { a: NaN, b: -Infinity } });
  const before = await everything();
  const { file } = await makeBackup();
  await emptyBrowser();
  expect(await inspectBackup(file)).toMatchObject({ projects: 3, memories: 3, termBases: 2, testSets: 1 });
  await restoreBackup(file);

  const after = await everything();
  for (const { stores } of [before, after]) {
    for (const table of LEFT_OUT) delete stores[table];
    // Revisions only tell an index that it is out of date.
    for (const resource of stores.resources.records) Object.assign(resource, { revisions: {}, deletedEntries: [] });
  }
  expect(after.stores).toEqual(before.stores);
  expect({ ...after.localStorage, 'chartwalk.backup.last': '' }).toEqual({
    ...before.localStorage,
    'chartwalk.backup.last': '',
  });
});

test('a backup holds no key, nothing deleted and nothing from a newer version', async () => {
  await database.resources.update((await puerto()).id, { formatVersion: FORMAT_VERSION + 1 });
  const { file, leftOut } = await makeBackup();
  expect(leftOut).toEqual(['“Puerto”, which needs a newer Chartwalk']);
  expect(await textOf(file)).not.toMatch(/key-of-the-fixture|borrador|marea/);
  await database.resources.update((await puerto()).id, { formatVersion: undefined });
  expect(await textOf((await makeBackup()).file)).not.toMatch(/niebla/);
});

test('an original that the browser has lost does not stop the backup', async () => {
  vi.spyOn(Blob.prototype, 'arrayBuffer').mockRejectedValueOnce(new DOMException('Gone', 'NotFoundError'));
  const { file, leftOut } = await makeBackup();
  expect(leftOut).toEqual([expect.stringContaining('Faro.html')]);
  expect((await inspectBackup(file)).projects).toBe(3);
});

test('blank lines, CRLF and a byte order mark do no harm', async () => {
  const file = new Blob([gzipSync(`\ufeff${TEXT.replaceAll('\n', '\r\n \r\n')}`)]);
  expect(await inspectBackup(file)).toEqual(await inspectBackup(BACKUP));
});

test('a backup holds the words that are only in the journal', async () => {
  const { project, rows } = await openProject((await faro()).id);
  const entry = { order: [[0, 3]], rows: [{ ...rows[2], note: 'Typed last' }] };
  localStorage.setItem(`chartwalk.journal.${project.id}`, JSON.stringify(entry));
  const { file } = await makeBackup();
  await emptyBrowser();
  await restoreBackup(file);
  expect((await openProject(project.id)).rows[2].note).toBe('Typed last');
});

describe('beside existing work', () => {
  test('the same work is not added twice, nor is work that has only gone further', async () => {
    await database.rows.update([(await faro()).id, 1], { confirmed: true, note: 'Later' });
    const before = await everything();
    expect(await restoreBackup(BACKUP)).toMatchObject({ added: [], copied: [], merged: [] });
    expect(await everything()).toEqual(before);
  });

  test('a project that differs comes back as one copy, with its original and its units', async () => {
    const project = await faro();
    await database.rows.update([project.id, 0], { 'target.text': 'Mine.' });
    await saveConfirmed(project, 0, { source: plainSegment('El faro es blanco.'), target: plainSegment('Mine.') });
    expect((await restoreBackup(BACKUP)).copied).toEqual([expect.stringMatching(/^Faro \(backup of 20/)]);
    expect((await restoreBackup(BACKUP)).copied).toEqual([]);

    const copy = (await listProjects()).find(({ name }) => name.startsWith('Faro ('))!;
    for (const [each, text] of [
      [project, 'Mine.'],
      [copy, 'The lighthouse is white. Très 白!'],
    ] as const) {
      expect((await openProject(each.id)).rows[0].target?.text).toBe(text);
      expect((await readConfirmed(each)).get(0)?.target.text).toBe(text);
    }
    expect(await readOriginal(copy.id, 0)).toEqual(await readOriginal(project.id, 0));
  });

  test('a memory that differs comes back as a copy, which is off where the memory is', async () => {
    const { id } = await puerto();
    await database.projects.update((await faro()).id, { resources: [{ id, on: false }] });
    await putEntry(id, { block: '.000000', offset: 0 }, null);
    await restoreBackup(BACKUP);
    const [mine, copy] = (await faro()).resources!;
    expect([mine.on, copy.on]).toEqual([false, false]);
    expect(entriesOf(await readBlock(mine.id, '.000000'))).toHaveLength(1);
    expect(entriesOf(await readBlock(copy.id, '.000000'))).toHaveLength(2);
  });

  test('own terms are joined, and deleted projects come back', async () => {
    const id = ownId('terms', PAIR);
    await deleteResource(id);
    await saveTerm(PAIR, { source: 'ancla', target: 'anchor' });
    await trashProject((await faro()).id);
    expect(await restoreBackup(BACKUP)).toMatchObject({ added: ['Faro'], merged: ['My terms (es → en)'] });
    const terms = entriesOf(await readBlock(id, '.000000')).map(({ variants }) => variants[1].segment.text);
    expect(terms).toEqual(['anchor', 'buoy']);
    expect((await getResource(id)).entries).toBe(2);
    expect(await faro()).toBeDefined();
  });

  test('settings made here stay unless they are to be replaced', async () => {
    localStorage.setItem('chartwalk.theme', 'mine');
    expect((await inspectBackup(BACKUP)).settingsDiffer).toBe(true);
    await restoreBackup(BACKUP);
    expect(localStorage.getItem('chartwalk.theme')).toBe('mine');
    await restoreBackup(BACKUP, { replaceSettings: true });
    expect(localStorage.getItem('chartwalk.theme')).toContain('dark');
  });
});

describe('nothing changes', () => {
  const edited = (from: string | RegExp, to: string) => gzipSync(TEXT.replace(from, to));
  const flipped = (at: number) => BYTES.map((byte, index) => (index === at ? byte ^ 1 : byte));

  async function expectRefusal(file: Blob, message: string | RegExp) {
    await emptyBrowser();
    const before = await everything();
    await expect(restoreBackup(file)).rejects.toThrow(message);
    expect(await everything()).toEqual(before);
  }

  test.each<[string, string | Uint8Array, string | RegExp]>([
    ['an empty file', '', 'is empty'],
    ['a memory', '<tmx/>', 'not a Chartwalk backup'],
    ['a gzipped memory', gzipSync('<tmx/>'), 'not a Chartwalk backup'],
    ['gzipped nothing', gzipSync(''), 'not a Chartwalk backup'],
    ['a zipped backup', zipSync({ 'a.chartwalk': BYTES }), 'unpack it first'],
    ['an unpacked backup', TEXT, 'has been unpacked'],
    ['half a backup', BYTES.subarray(0, BYTES.length / 2), 'cut off'],
    ['a missing last byte', BYTES.subarray(0, -1), 'cut off'],
    ['a changed bit', flipped(2000), 'damaged'],
    ['a wrong checksum', flipped(BYTES.length - 6), 'damaged'],
    ['no end', edited(/\{"end".*\n/, ''), 'cut off'],
    ['a missing line', edited(/\{"table":"grades".*\n/, ''), 'lines are missing'],
    ['two backups in one', gzipSync(TEXT + TEXT), 'after its end'],
    ['a nameless test set', edited('"name":"Prueba",', ''), 'has no name'],
    ['missing segments', edited('"segments":3', '"segments":4'), 'segments of “Faro”'],
    ['a newer backup', edited(/"version":\d+/, '"version":99'), 'A newer Chartwalk'],
    ['a newer database', edited(/"database":\d+/, '"database":99'), 'A newer Chartwalk'],
    ['a newer project', edited(/"formatVersion":\d+(?=,"name":"Faro")/, '"formatVersion":99'), 'A newer Chartwalk'],
    ['a newer memory', edited('"name":"Puerto"', '"name":"Puerto","formatVersion":99'), 'A newer Chartwalk'],
    ['an unknown table', edited('"table":"grades"', '"table":"comments"'), 'A newer Chartwalk'],
  ])('for %s', (_, content, message) => expectRefusal(new Blob([content as string]), message));

  test('when the last setting finds no room', async () => {
    await emptyBrowser();
    const { setItem } = localStorage;
    vi.spyOn(localStorage, 'setItem').mockImplementation((key, value) => {
      if (localStorage.length === 2) throw new DOMException('Full', 'QuotaExceededError');
      setItem(key, value);
    });
    await expectRefusal(BACKUP, 'Full');
  });
});
