// Deleting only marks a record, which hides it. It is erased after KEPT_DAYS, or when the translator says so.
import type { ResourceEntry } from '../formats/resources/types.ts';
import { InputError } from '../text/input-error.ts';
import type { Slots } from './blocks.ts';
import { database } from './database.ts';
import { newId } from './ids.ts';
import { deleteMeasuring } from './measuring.ts';
import { ensureResource, mergeBlock } from './merging.ts';
import { deleteProject, updateProject } from './projects.ts';
import type { DeletedEntry, EntryPlace, Resource } from './records.ts';
import { blockKeys, deleteResource, getResource, putEntry, readBlock } from './resources.ts';
import { isNewer } from './versions.ts';

export const KEPT_DAYS = 30;
const KEPT_MS = KEPT_DAYS * 24 * 60 * 60 * 1000;

export interface Deleted {
  kind: 'project' | 'memory' | 'terms' | 'entry' | 'test set';
  id: string;
  name: string;
  deletedAt: number;
  /** That of an entry. */
  resourceId?: string;
}

/** `work` must be an async function, or Dexie loses the transaction at its first `await`. */
const withResources = <T>(work: () => Promise<T>): Promise<T> =>
  database.transaction('rw', [database.resources, database.blocks, database.built, database.imports], work);

export const trashProject = (id: string): Promise<void> => updateProject(id, { deletedAt: Date.now() });

export const trashTestSet = async (id: string): Promise<void> =>
  void (await database.testSets.update(id, { deletedAt: Date.now() }));

export const trashResource = (id: string): Promise<void> =>
  withResources(async () => {
    const resource = { ...(await getResource(id)), deletedAt: Date.now() };
    if (resource.imported) return void (await database.resources.put(resource));
    // The next confirmation or term makes one's own resource anew, so the deleted one must give up its id.
    const moved = { ...resource, id: newId(), formerId: id };
    for (const key of await blockKeys(id))
      await database.blocks.add({ ...(await database.blocks.get([id, key]))!, resourceId: moved.id });
    await deleteResource(id);
    await database.resources.add(moved);
  });

const changeDeletedEntries = (id: string, change: (entries: DeletedEntry[]) => DeletedEntry[]): Promise<unknown> =>
  database.resources.update(id, (resource) => void (resource.deletedEntries = change(resource.deletedEntries ?? [])));

export const trashEntry = (resourceId: string, place: EntryPlace): Promise<void> =>
  withResources(async () => {
    const entry = (await readBlock(resourceId, place.block))[place.offset];
    if (!entry) return;
    await putEntry(resourceId, place, null);
    await changeDeletedEntries(resourceId, (all) => [...all, { id: newId(), place, entry, deletedAt: Date.now() }]);
  });

const entryName = ({ variants }: ResourceEntry): string => variants.map(({ segment }) => segment.text).join(' · ');

const deletedEntriesOf = ({ id: resourceId, deletedEntries = [] }: Resource): Deleted[] =>
  deletedEntries.map(({ id, entry, deletedAt }) => ({
    kind: 'entry',
    id,
    name: entryName(entry),
    deletedAt,
    resourceId,
  }));

/** The latest first. What a newer version deleted is left to it. */
export async function listDeleted(): Promise<Deleted[]> {
  const [projects, resources, testSets] = await Promise.all([
    database.projects.filter((project) => !isNewer(project)).toArray(),
    database.resources.filter((resource) => !isNewer(resource)).toArray(),
    database.testSets.toArray(),
  ]);
  const wholes = [
    ...projects.map((project) => ({ ...project, kind: 'project' as const })),
    ...testSets.map((testSet) => ({ ...testSet, kind: 'test set' as const })),
    ...resources,
  ].flatMap(({ kind, id, name, deletedAt }) => (deletedAt ? { kind, id, name, deletedAt } : []));
  const entries = resources.filter(({ deletedAt }) => !deletedAt).flatMap(deletedEntriesOf);
  return [...wholes, ...entries].sort((a, b) => b.deletedAt - a.deletedAt);
}

const erased = (name: string): InputError =>
  new InputError(`“${name}” has been erased or brought back in another tab.`);

async function undeleteResource({ id, name }: Deleted): Promise<void> {
  const resource = await database.resources.get(id);
  if (!resource) throw erased(name);
  const { formerId, deletedEntries = [] } = resource;
  if (!formerId) return void (await database.resources.update(id, { deletedAt: undefined }));
  await ensureResource({ ...resource, id: formerId });
  for (const key of await blockKeys(id)) await mergeBlock(formerId, key, await readBlock(id, key));
  await changeDeletedEntries(formerId, (all) => [...deletedEntries, ...all]);
  await deleteResource(id);
}

async function undeleteEntry({ id, name }: Deleted, resourceId: string): Promise<void> {
  const { imported, deletedEntries } = await getResource(resourceId);
  const deleted = deletedEntries?.find((other) => other.id === id);
  if (!deleted) throw erased(name);
  const { place, entry } = deleted;
  // In one's own resources, the segment may have been confirmed again, or the term added again.
  if (imported) await putEntry(resourceId, place, entry);
  else await mergeBlock(resourceId, place.block, [...(Array(place.offset).fill(null) as Slots), entry]);
  await changeDeletedEntries(resourceId, (all) => all.filter((other) => other.id !== id));
}

export async function undelete(item: Deleted): Promise<void> {
  const { kind, id, name, resourceId } = item;
  if (kind === 'project' || kind === 'test set') {
    const table = kind === 'project' ? database.projects : database.testSets;
    if (!(await table.update(id, { deletedAt: undefined }))) throw erased(name);
  } else await withResources(async () => (resourceId ? undeleteEntry(item, resourceId) : undeleteResource(item)));
}

/** It looks again first, since another tab may have brought the item back. */
export async function erase({ kind, id, resourceId }: Deleted): Promise<void> {
  if (!(await listDeleted()).some((item) => item.id === id)) return;
  if (resourceId) await changeDeletedEntries(resourceId, (all) => all.filter((other) => other.id !== id));
  else if (kind === 'project') await deleteProject(id);
  else if (kind === 'test set') await deleteMeasuring(id);
  else await deleteResource(id);
}

export async function eraseExpired(): Promise<void> {
  for (const item of await listDeleted()) if (Date.now() - item.deletedAt > KEPT_MS) await erase(item);
}
