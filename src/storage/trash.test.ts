import { storedBrowser } from './fixtures/browser.fixture.ts';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { plainSegment } from '../text/segment.ts';
import { entriesOf } from './blocks.ts';
import { database } from './database.ts';
import { dumpStorage } from './fixtures/dump.fixture.ts';
import { listTestSets } from './measuring.ts';
import { ownId, readConfirmed, saveConfirmed, saveTerm } from './own-resources.ts';
import { listProjects, openProject } from './projects.ts';
import { FORMAT_VERSION } from './records.ts';
import { deleteUnusedKeys, forgetEngine } from './remote-engines.ts';
import { blockKeys, getResource, listResources, readBlock } from './resources.ts';
import {
  erase,
  eraseExpired,
  listDeleted,
  trashEntry,
  trashProject,
  trashResource,
  trashTestSet,
  undelete,
} from './trash.ts';

const PAIR = { from: 'es', to: 'en' };
const [MEMORY, TERMS] = [ownId('memory', PAIR), ownId('terms', PAIR)];
const unit = (target: string) => ({ source: plainSegment('El faro es blanco.'), target: plainSegment(target) });

async function targets(id: string) {
  const entries = entriesOf((await Promise.all((await blockKeys(id)).map((key) => readBlock(id, key)))).flat());
  expect((await getResource(id)).entries).toBe(entries.length);
  return entries.map(({ variants }) => variants[1].segment.text.slice(0, 14)).sort();
}

async function trashAll() {
  for (const { id } of await listProjects()) await trashProject(id);
  for (const { id } of await listResources()) await trashResource(id);
  for (const { id } of await listTestSets()) await trashTestSet(id);
}

async function undeleteAll() {
  for (const item of await listDeleted()) await undelete(item);
  expect(await listDeleted()).toEqual([]);
}

beforeEach(async () => {
  await storedBrowser(FORMAT_VERSION);
  for (const item of await listDeleted()) await erase(item);
});
afterEach(() => vi.restoreAllMocks());

test('what is deleted is hidden, and comes back as it was', async () => {
  const { stores: before } = await dumpStorage();
  const [{ id }] = await listProjects();
  await trashAll();
  await forgetEngine('LibreTranslate');
  await deleteUnusedKeys();
  expect([await listProjects(), await listResources(), await listTestSets()]).toEqual([[], [], []]);
  await expect(openProject(id)).rejects.toThrow('Recently deleted');
  await undeleteAll();
  const { stores: after } = await dumpStorage();
  for (const table of ['projects', 'rows', 'originals', 'blocks', 'testSets', 'grades', 'serviceKeys'])
    expect(after[table]).toEqual(before[table]);
  expect(await listResources()).toHaveLength(5);
});

test('after 30 days, and no sooner, every part is erased', async () => {
  await trashAll();
  const now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockReturnValue(now + 29 * 86_400_000);
  await eraseExpired();
  expect(await listDeleted()).toHaveLength(9);
  clock.mockReturnValue(now + 31 * 86_400_000);
  await eraseExpired();
  const left = Object.entries((await dumpStorage()).stores).filter(([, { records }]) => records.length > 0);
  expect(left.map(([name]) => name).join(' ')).toBe(
    'adjustments imports preferences remoteEngines serviceKeys templates',
  );
});

test('what another tab has brought back is not erased', async () => {
  const [{ id }] = await listProjects();
  await trashProject(id);
  const [item] = await listDeleted();
  await undelete(item);
  await erase(item);
  expect(await database.projects.get(id)).toBeDefined();
});

test("one's own memory and terms join those that were started since", async () => {
  const [project] = await listProjects();
  await trashAll();
  await saveTerm(PAIR, { source: 'ancla', target: 'anchor' });
  await saveConfirmed(project, 0, unit('Newer.'));
  expect(await targets(TERMS)).toEqual(['anchor']);
  await undeleteAll();
  expect(await targets(TERMS)).toEqual(['anchor', 'buoy']);
  expect(await targets(MEMORY)).toEqual(['Newer.', 'The lighthouse']);
  expect((await readConfirmed(project)).get(0)?.target.text).toBe('Newer.');
});

test('an entry returns to its place, or beside what has taken it', async () => {
  const [project] = await listProjects();
  const { id } = (await listResources()).find(({ name }) => name === 'Puerto')!;
  const before = await readBlock(id, '.000000');
  await trashEntry(id, { block: '.000000', offset: 1 });
  await trashEntry(MEMORY, { block: (await blockKeys(MEMORY))[0], offset: 0 });
  await saveConfirmed(project, 0, unit('Newer.'));
  expect(await targets(id)).toEqual(['The tide rises']);
  await undeleteAll();
  expect(await readBlock(id, '.000000')).toEqual(before);
  expect(await targets(MEMORY)).toEqual(['Newer.', 'The lighthouse']);
});
