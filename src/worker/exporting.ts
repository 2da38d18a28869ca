import { writeCsv, writeTbx, writeTmx } from '../formats/resources/index.ts';
import type { ResourceEntry } from '../formats/resources/types.ts';
import { entriesOf, parseBlock } from '../storage/blocks.ts';
import type { Block } from '../storage/records.ts';
import { blockKeys, getResource, readBlockText } from '../storage/resources.ts';
import { breathe } from './slices.ts';

export type ResourceFormat = 'tmx' | 'tbx' | 'csv';

export interface ExportedResource {
  file: Blob;
  /** How many entries lost characters that the format cannot hold. */
  removed: number;
}

const MEDIA_TYPES = { tmx: 'application/x-tmx+xml', tbx: 'application/x-tbx+xml', csv: 'text/csv;charset=utf-8' };
const PIECES_A_PART = 5000;

export async function exportResource(id: string, format: ResourceFormat): Promise<ExportedResource> {
  const { languages } = await getResource(id);
  // The writers cannot wait for storage, so the blocks are held as text and parsed one at a time.
  const blocks: (Block['json'] | undefined)[] = [];
  for (const key of await blockKeys(id)) blocks.push(await readBlockText(id, key));
  const entries: Iterable<ResourceEntry> = {
    *[Symbol.iterator]() {
      for (const block of blocks) yield* entriesOf(parseBlock(block));
    },
  };

  let removed = 0;
  const options = { sourceLanguage: languages[0], onRemoved: () => void removed++ };
  const written =
    format === 'csv'
      ? writeCsv(entries, languages, options)
      : (format === 'tmx' ? writeTmx : writeTbx)(entries, options);
  const parts: Blob[] = [];
  const pieces: string[] = [];
  for (const piece of written) {
    if (pieces.push(piece) < PIECES_A_PART) continue;
    parts.push(new Blob([pieces.splice(0).join('')]));
    await breathe();
  }
  return { file: new Blob([...parts, pieces.join('')], { type: MEDIA_TYPES[format] }), removed };
}
