import { type Collection, Dexie, type Table } from 'dexie';
import type { ResourceEntry } from '../formats/resources/types.ts';
import { InputError } from '../text/input-error.ts';
import { ownerOf, parseBlock, type Slots, writeBlock } from './blocks.ts';
import { database } from './database.ts';
import type { Block, EntryPlace, Resource } from './records.ts';
import { refuseNewer } from './versions.ts';

const partsOf = <T>(table: Table<T, [string, string]>, id: string): Collection<T, [string, string]> =>
  table.where('[resourceId+key]').between([id, ''], [id, Dexie.maxKey]);

export const listResources = (): Promise<Resource[]> =>
  database.resources.filter(({ deletedAt }) => !deletedAt).toArray();

export const blockKeys = async (id: string): Promise<string[]> =>
  (await partsOf(database.blocks, id).primaryKeys()).map(([, key]) => key);

export const readBlockText = async (id: string, key: string): Promise<Block['json'] | undefined> =>
  (await database.blocks.get([id, key]))?.json;

export const readBlock = async (id: string, key: string): Promise<Slots> => parseBlock(await readBlockText(id, key));

export async function getResource(id: string): Promise<Resource> {
  const resource = await database.resources.get(id);
  if (!resource || resource.deletedAt)
    throw new InputError('There is no such memory or term base in this browser. It may have been deleted.');
  refuseNewer(resource);
  return resource;
}

/** `added` is the change in the number of entries. Call it in a transaction on `resources` and `blocks`. */
export async function putBlock(id: string, key: string, slots: Slots, added: number): Promise<void> {
  const resource = await getResource(id);
  const owner = ownerOf(key);
  resource.entries += added;
  // Counting from the clock, a resource that is deleted and made again never repeats a revision.
  resource.revisions[owner] = Math.max(Date.now(), (resource.revisions[owner] ?? 0) + 1);
  await database.blocks.put({ resourceId: id, key, json: writeBlock(slots) });
  await database.resources.put(resource);
}

/** Adds, replaces or, with null, deletes an entry. */
export const putEntry = (id: string, { block, offset }: EntryPlace, entry: ResourceEntry | null): Promise<void> =>
  database.transaction('rw', database.resources, database.blocks, async () => {
    // First, since the blocks of a newer format may not parse.
    await getResource(id);
    const slots = await readBlock(id, block);
    const added = Number(entry !== null) - Number(Boolean(slots[offset]));
    slots[offset] = entry;
    await putBlock(id, block, slots, added);
  });

/** Refuses if the entry is no longer the one that was shown for editing. */
export const replaceEntry = (
  id: string,
  place: EntryPlace,
  shown: ResourceEntry,
  entry: ResourceEntry,
): Promise<void> =>
  database.transaction('rw', database.resources, database.blocks, async () => {
    await getResource(id);
    const present = (await readBlock(id, place.block))[place.offset];
    if (JSON.stringify(present) !== JSON.stringify(shown))
      throw new InputError('Another tab has changed or deleted this entry. Copy your text, and open the entry again.');
    await putEntry(id, place, entry);
  });

export async function renameResource(id: string, name: string): Promise<void> {
  await getResource(id);
  await database.resources.update(id, { name });
}

export const deleteResource = (id: string): Promise<void> =>
  database.transaction('rw', [database.resources, database.blocks, database.built, database.imports], async () => {
    await partsOf(database.blocks, id).delete();
    await partsOf(database.built, id).delete();
    await database.resources.delete(id);
    await database.imports.delete(id);
  });
