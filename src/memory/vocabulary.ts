import { packStrings, type StringArrays, type StringTable } from '../text/string-table.ts';

/** The number of the empty string, which no word has. It ends each unit. */
export const BOUNDARY = 0;

/** Numbers strings as they come. */
export class Numbering {
  readonly strings = [''];
  private readonly ids = new Map([['', BOUNDARY]]);

  id(text: string): number {
    let id = this.ids.get(text);
    if (id === undefined) this.ids.set(text, (id = this.strings.push(text) - 1));
    return id;
  }

  /** The strings in the order that a StringTable searches, and the new number of each old one. */
  sorted(): { strings: StringArrays; renumbered: Uint32Array } {
    const strings = this.strings.toSorted();
    const renumbered = new Uint32Array(strings.length);
    strings.forEach((text, index) => (renumbered[this.ids.get(text)!] = index));
    return { strings: packStrings(strings), renumbered };
  }
}

export const sizeOf = (strings: StringArrays): number => strings.offsets.length - 1;

export function frequencies(ids: Uint32Array, size: number): Uint32Array {
  const counts = new Uint32Array(size);
  for (let i = 0; i < ids.length; i++) counts[ids[i]]++;
  return counts;
}

/** The words that begin alike are neighbours in a sorted vocabulary: `from`..`to`, end exclusive. */
export function wordsWithPrefix(words: StringTable, prefix: string): { from: number; to: number } {
  const from = words.firstWithPrefix(prefix);
  if (from < 0) return { from: 0, to: 0 };
  let low = from + 1;
  let high = words.size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (words.at(middle).startsWith(prefix)) low = middle + 1;
    else high = middle;
  }
  return { from, to: low };
}
