import { StringTable } from '../text/string-table.ts';
import { unitCount, type SideArrays } from './corpus.ts';
import { kindOf, WORD } from './match-score.ts';
import type { Task } from './task.ts';

/** The inverted index of one side. */
export interface PostingArrays {
  /** The kind of each word of the vocabulary. */
  kinds: Uint8Array;
  /** Word w is in `units[offsets[w]..offsets[w + 1]]`, sorted, once for each occurrence. Numbers and marks are not listed. */
  offsets: Uint32Array;
  units: Uint32Array;
  /** Three numbers for each unit: how many tokens it has of each kind. */
  sizes: Uint32Array;
}

const SLICE = 20_000;

export function* invertSide(side: SideArrays): Task<PostingArrays> {
  const { tokens, starts } = side;
  const words = new StringTable(side.vocabulary);
  const count = unitCount(side);
  const kinds = Uint8Array.from({ length: words.size }, (_, word) => kindOf(words.at(word)));
  const offsets = new Uint32Array(words.size + 1);
  const sizes = new Uint32Array(3 * count);
  for (let unit = 0; unit < count; unit++) {
    if (unit % SLICE === 0) yield unit / count / 2;
    for (let at = starts[unit]; at < starts[unit + 1] - 1; at++) {
      const kind = kinds[tokens[at]];
      sizes[3 * unit + kind]++;
      if (kind === WORD) offsets[tokens[at]]++;
    }
  }
  for (let word = 1; word <= words.size; word++) offsets[word] += offsets[word - 1];
  const units = new Uint32Array(offsets[words.size]);
  for (let unit = count - 1; unit >= 0; unit--) {
    if (unit % SLICE === 0) yield 1 - unit / count / 2;
    for (let at = starts[unit]; at < starts[unit + 1] - 1; at++) {
      if (kinds[tokens[at]] === WORD) units[--offsets[tokens[at]]] = unit;
    }
  }
  return { kinds, offsets, units, sizes };
}
