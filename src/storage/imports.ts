import type { ResourceEntry } from '../formats/resources/types.ts';
import { blockKey, writeBlock } from './blocks.ts';
import { database } from './database.ts';
import { newId } from './ids.ts';
import type { Resource } from './records.ts';
import { deleteResource } from './resources.ts';

// An import is too long for one transaction. Its blocks are invisible until the resource's record is written, last.
// Meanwhile it is noted in `imports` and holds a lock, so a note without a lock is an import whose browser died.

const BLOCK_ENTRIES = 1000;
/** Pages served over plain HTTP have no locks, and go by age. */
const ABANDONED_MS = 24 * 60 * 60 * 1000;

const lockName = (id: string): string => `chartwalk.import.${id}`;

type Fill = (
  add: (entries: ResourceEntry[]) => Promise<void>,
) => Promise<Omit<Resource, 'id' | 'entries' | 'revisions'>>;

type OnBlock = (json: Uint8Array) => void;

async function store(id: string, fill: Fill, onBlock?: OnBlock): Promise<Resource> {
  let waiting: ResourceEntry[] = [];
  let blocks = 0;
  let entries = 0;
  // One block is written while the next is read.
  let writing: Promise<unknown> = Promise.resolve();
  async function flush(): Promise<void> {
    const block = { resourceId: id, key: blockKey('', blocks++), json: writeBlock(waiting) };
    waiting = [];
    onBlock?.(block.json.slice());
    await writing;
    writing = database.blocks.add(block);
    writing.catch(() => undefined);
  }

  await database.imports.add({ id, startedAt: Date.now() });
  try {
    const description = await fill(async (batch) => {
      entries += batch.length;
      for (const entry of batch) if (waiting.push(entry) === BLOCK_ENTRIES) await flush();
    });
    if (waiting.length > 0) await flush();
    await writing;
    const resource: Resource = { ...description, id, entries, revisions: {} };
    await database.transaction('rw', database.resources, database.imports, async () => {
      await database.resources.add(resource);
      await database.imports.delete(id);
    });
    return resource;
  } catch (error) {
    await deleteResource(id);
    throw error;
  }
}

/** Stores all the entries that `fill` adds, or, if it throws, none. `onBlock` gets a copy of each block. */
export async function storeResource(fill: Fill, onBlock?: OnBlock): Promise<Resource> {
  const id = newId();
  const work = (): Promise<Resource> => store(id, fill, onBlock);
  return globalThis.navigator?.locks ? navigator.locks.request(lockName(id), work) : work();
}

export async function removeAbandonedImports(): Promise<void> {
  for (const { id, startedAt } of await database.imports.toArray()) {
    // It may have ended well since the list was read.
    const remove = async (): Promise<unknown> => (await database.imports.get(id)) && deleteResource(id);
    if (navigator.locks) await navigator.locks.request(lockName(id), { ifAvailable: true }, (lock) => lock && remove());
    else if (Date.now() - startedAt > ABANDONED_MS) await remove();
  }
}
