import type { ResourceEntry } from '../formats/resources/types.ts';
import type { MemoryUnit, Term } from '../text/bitext.ts';
import { plainSegment } from '../text/segment.ts';
import type { LanguagePair } from '../translator/types.ts';
import { blockKey, ownerOf } from './blocks.ts';
import { database } from './database.ts';
import type { EntryPlace, Resource, Setup } from './records.ts';
import { blockKeys, putEntry, readBlock } from './resources.ts';
import { isNewer } from './versions.ts';

// The memory of confirmed segments and the base of added terms, one of each for a pair, made when first needed.

/** A block is rewritten at each confirmation, so it is small. */
const BLOCK_ROWS = 100;
const NAMES = { memory: 'My translations', terms: 'My terms' };

export const ownId = (kind: Resource['kind'], { from, to }: LanguagePair): string => `own-${kind}.${from}.${to}`;

function put(
  kind: Resource['kind'],
  pair: LanguagePair,
  entry: ResourceEntry | null,
  place: (id: string) => Promise<EntryPlace> | EntryPlace,
): Promise<void> {
  const id = ownId(kind, pair);
  return database.transaction('rw', database.resources, database.blocks, async () => {
    if (!(await database.resources.get(id))) {
      const name = `${NAMES[kind]} (${pair.from} → ${pair.to})`;
      await database.resources.add({ id, name, kind, languages: [pair.from, pair.to], entries: 0, revisions: {} });
    }
    await putEntry(id, await place(id), entry);
  });
}

/** A row has a fixed place in the memory, so confirming it again replaces its unit. */
export function saveConfirmed({ id, pair }: Setup, row: number, unit: MemoryUnit | undefined): Promise<void> {
  const variants = unit && [
    { language: pair.from, segment: unit.source, previous: unit.previous },
    { language: pair.to, segment: unit.target },
  ];
  const place = { block: blockKey(id, Math.floor(row / BLOCK_ROWS)), offset: row % BLOCK_ROWS };
  return put('memory', pair, variants ? { variants } : null, () => place);
}

/** What a project has put into the memory, by row. */
export async function readConfirmed({ id, pair }: Setup): Promise<Map<number, MemoryUnit>> {
  const units = new Map<number, MemoryUnit>();
  const memory = ownId('memory', pair);
  const resource = await database.resources.get(memory);
  if (!resource || isNewer(resource)) return units;
  for (const key of (await blockKeys(memory)).filter((key) => ownerOf(key) === id)) {
    const first = Number(key.slice(id.length + 1)) * BLOCK_ROWS;
    for (const [offset, entry] of (await readBlock(memory, key)).entries()) {
      if (!entry) continue;
      const [source, target] = entry.variants;
      units.set(first + offset, { source: source.segment, target: target.segment, previous: source.previous });
    }
  }
  return units;
}

/** The same two texts again replace the entry, so that a term can be forbidden or given a note later. */
export function saveTerm(pair: LanguagePair, { source, target, forbidden, note }: Term): Promise<void> {
  const variants = [
    { language: pair.from, segment: plainSegment(source) },
    { language: pair.to, segment: plainSegment(target), forbidden },
  ];
  return put('terms', pair, { variants, note }, async (id) => {
    const block = blockKey('', 0);
    const slots = await readBlock(id, block);
    const known = slots.findIndex(
      (entry) => entry?.variants[0].segment.text === source && entry.variants[1].segment.text === target,
    );
    return { block, offset: known < 0 ? slots.length : known };
  });
}
