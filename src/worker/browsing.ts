import type { ResourceEntry } from '../formats/resources/types.ts';
import type { EntryPlace } from '../storage/records.ts';
import { blockKeys, getResource, readBlock } from '../storage/resources.ts';

const PAGE_ENTRIES = 50;

export interface PlacedEntry {
  place: EntryPlace;
  entry: ResourceEntry;
}

export interface EntryPage {
  entries: PlacedEntry[];
  /** Where the next page starts, if there is one. */
  next?: EntryPlace;
}

const folded = (text: string): string => text.normalize().toLowerCase();

/** The entries from a place onward that have a text in any language or in their note. */
export async function browseResource(id: string, search: string, from: EntryPlace): Promise<EntryPage> {
  const wanted = folded(search.trim());
  const has = (text = ''): boolean => folded(text).includes(wanted);
  const entries: PlacedEntry[] = [];
  // It refuses a resource of a newer format.
  await getResource(id);
  for (const block of (await blockKeys(id)).filter((key) => key >= from.block)) {
    const slots = await readBlock(id, block);
    for (let offset = block === from.block ? from.offset : 0; offset < slots.length; offset++) {
      const entry = slots[offset];
      if (!entry || !(entry.variants.some(({ segment }) => has(segment.text)) || has(entry.note))) continue;
      if (entries.length === PAGE_ENTRIES) return { entries, next: { block, offset } };
      entries.push({ place: { block, offset }, entry });
    }
  }
  return { entries };
}
