import { type Collection, Dexie, type Table } from 'dexie';
import type { ResourceEntry } from '../formats/resources/types.ts';
import { InputError } from '../text/input-error.ts';
import { ownerOf, parseBlock, type Slots, writeBlock } from './blocks.ts';
import { database } from './database.ts';
import type { Block, EntryPlace, Resource } from './records.ts';

const partsOf = <T>(table: Table<T, [string, string]>, id: string): Collection<T, [string, string]> =>
  table.where('[resourceId+key]').between([id, ''], [id, Dexie.maxKey]);

export const listResources = (): Promise<Resource[]> => database.resources.toArray();

export const blockKeys = async (id: string): Promise<string[]> =>
  (await partsOf(database.blocks, id).primaryKeys()).map(([, key]) => key);

export const readBlockText = async (id: string, key: string): Promise<Block['json'] | undefined> =>
  (await database.blocks.get([id, key]))?.json;

export const readBlock = async (id: string, key: string): Promise<Slots> => parseBlock(await readBlockText(id, key));

export async function getResource(id: string): Promise<Resource> {
  const resource = await database.resources.get(id);
  if (!resource)
    throw new InputError('There is no such memory or term base in this browser. It may have been deleted.');
  return resource;
}

/** Adds, replaces or, with null, deletes an entry. */
export const putEntry = (id: string, { block, offset }: EntryPlace, entry: ResourceEntry | null): Promise<void> =>
  database.transaction('rw', database.resources, database.blocks, async () => {
    const resource = await getResource(id);
    const slots = await readBlock(id, block);
    const owner = ownerOf(block);
    resource.entries += Number(entry !== null) - Number(Boolean(slots[offset]));
    // Counting from the clock, a resource that is deleted and made again never repeats a revision.
    resource.revisions[owner] = Math.max(Date.now(), (resource.revisions[owner] ?? 0) + 1);
    slots[offset] = entry;
    await database.blocks.put({ resourceId: id, key: block, json: writeBlock(slots) });
    await database.resources.put(resource);
  });

export async function renameResource(id: string, name: string): Promise<void> {
  await database.resources.update(id, { name });
}

export const deleteResource = (id: string): Promise<void> =>
  database.transaction('rw', [database.resources, database.blocks, database.built, database.imports], async () => {
    await partsOf(database.blocks, id).delete();
    await partsOf(database.built, id).delete();
    await database.resources.delete(id);
    await database.imports.delete(id);
  });
