import type { ResourceEntry, Variant } from '../formats/resources/types.ts';
import { plainSegment } from '../text/segment.ts';
import type { Block } from './records.ts';

export type Slots = (ResourceEntry | null)[];

/** Block keys sort in the order of their entries. Only the translator's own memory has owners: its projects. */
export const blockKey = (owner: string, block: number): string => `${owner}.${String(block).padStart(6, '0')}`;
export const ownerOf = (key: string): string => key.slice(0, key.indexOf('.'));

/** Most entries are plain texts. Those are stored as a list of languages and texts in turn, which is far quicker. */
type Stored = ResourceEntry | string[] | null;

function shorten(entry: ResourceEntry | null): Stored {
  if (!entry || entry.note) return entry;
  const list: string[] = [];
  for (const { language, segment, forbidden, previous } of entry.variants) {
    if (segment.tags.length > 0 || forbidden || previous !== undefined) return entry;
    list.push(language, segment.text);
  }
  return list;
}

function restore(stored: Stored): ResourceEntry | null {
  if (!Array.isArray(stored)) return stored;
  const variants: Variant[] = [];
  for (let at = 0; at < stored.length; at += 2)
    variants.push({ language: stored[at], segment: plainSegment(stored[at + 1]) });
  return { variants };
}

let scratch = new Uint8Array(0);

export function writeBlock(slots: Slots): Uint8Array {
  const json = JSON.stringify(slots.map(shorten));
  // Chromium's `encode` is several times slower than `encodeInto`.
  if (scratch.length < 3 * json.length) scratch = new Uint8Array(4 * json.length);
  return scratch.slice(0, new TextEncoder().encodeInto(json, scratch).written);
}

export const parseBlock = (json: Block['json'] = '[]'): Slots =>
  (JSON.parse(typeof json === 'string' ? json : new TextDecoder().decode(json)) as Stored[]).map(restore);

export const entriesOf = (slots: Slots): ResourceEntry[] => slots.filter((entry) => entry !== null);
