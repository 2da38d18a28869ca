import type { ResourceEntry } from '../formats/resources/types.ts';
import { blockKey, entriesOf, type Slots } from './blocks.ts';
import { database } from './database.ts';
import type { Resource } from './records.ts';
import { getResource, putBlock, readBlock } from './resources.ts';

// A pair has one memory and one term base of the translator's own. Those that come back, from a backup or from
// being deleted, join the present ones. Call these in a transaction on `resources` and `blocks`.

/** Holds all of one's own terms, and the units whose place is taken. */
const LOOSE_BLOCK = blockKey('', 0);

const textsOf = ({ variants }: ResourceEntry): string => JSON.stringify(variants.map(({ segment }) => segment.text));

/** Makes an empty resource like this one, unless its id is in use. */
export async function ensureResource({ id, name, kind, languages }: Resource): Promise<void> {
  if (!(await database.resources.get(id)))
    await database.resources.add({ id, name, kind, languages, entries: 0, revisions: {} });
}

async function append(id: string, entries: readonly ResourceEntry[]): Promise<number> {
  if (entries.length === 0) return 0;
  const slots = await readBlock(id, LOOSE_BLOCK);
  const known = new Set(entriesOf(slots).map(textsOf));
  const fresh = entries.filter((entry) => !known.has(textsOf(entry)));
  if (fresh.length > 0) await putBlock(id, LOOSE_BLOCK, [...slots, ...fresh], fresh.length);
  return fresh.length;
}

/** Adds the entries of a block that the resource lacks, and changes none that it has. Returns how many it added. */
export async function mergeBlock(id: string, key: string, incoming: Slots): Promise<number> {
  if ((await getResource(id)).kind === 'terms' || key === LOOSE_BLOCK) return append(id, entriesOf(incoming));
  const slots = await readBlock(id, key);
  const displaced: ResourceEntry[] = [];
  let placed = 0;
  for (const [offset, entry] of incoming.entries()) {
    const present = slots[offset];
    if (entry && !present) {
      slots[offset] = entry;
      placed++;
    } else if (entry && present && textsOf(entry) !== textsOf(present)) displaced.push(entry);
  }
  if (placed > 0) await putBlock(id, key, slots, placed);
  return placed + (await append(id, displaced));
}
