import { parseTraits, type Entry, type Reading, type Traits } from '../../chart/lexeme.ts';
import { Cache } from '../../text/cache.ts';
import { StringTable, type StringArrays } from '../../text/string-table.ts';
import { parseEntry } from './notation.ts';

export interface LexiconArrays {
  /** Sorted. The keys of a phrase's tokens are joined by spaces. */
  forms: StringArrays;
  /** The readings of form i are `offsets[i]..offsets[i + 1]` in the next two arrays. */
  offsets: Uint32Array;
  entryOf: Uint32Array;
  inflectionOf: Uint8Array;
  /** Lines in the lexicon's notation, read when first needed. */
  entries: StringArrays;
  inflections: string[];
}

/** Marks a phrase that is listed under the lemma of its first word, which inflects. */
export const BY_LEMMA = '*';

/** Word forms and phrases with their readings. */
export class Lexicon {
  private readonly forms: StringTable;
  private readonly lines: StringTable;
  private readonly inflections: Traits[];
  private readonly entries = new Map<number, Entry>();
  private readonly found = new Cache<readonly Reading[]>();
  /** Where the phrases lie that begin with a word. Most words begin none. */
  private readonly ranges = new Cache<[from: number, to: number]>();
  private readonly rangeAfter = (word: string): [number, number] => this.forms.rangeOf(`${word} `);

  constructor(private readonly arrays: LexiconArrays) {
    this.forms = new StringTable(arrays.forms);
    this.lines = new StringTable(arrays.entries);
    this.inflections = arrays.inflections.map(parseTraits);
  }

  has(form: string): boolean {
    return this.forms.indexOf(form) >= 0;
  }

  /** Whether any form starts so. */
  begins(prefix: string): boolean {
    return this.forms.firstWithPrefix(prefix) >= 0;
  }

  readings(form: string): readonly Reading[] {
    return this.found.get(form, () => {
      const index = this.forms.indexOf(form);
      const { offsets, entryOf, inflectionOf } = this.arrays;
      const readings: Reading[] = [];
      for (let i = offsets[index]; index >= 0 && i < offsets[index + 1]; i++) {
        const entry = this.entry(entryOf[i]);
        const traits = { ...entry.traits, ...this.inflections[inflectionOf[i]] };
        readings.push({ entry, category: entry.category, traits });
      }
      return readings;
    });
  }

  /** The phrases that begin with `first` and go on with one or more of `keys`, from `position` up to `limit`. */
  phrases(first: string, keys: readonly string[], position: number, limit: number): [Reading, end: number][] {
    const found: [Reading, number][] = [];
    const [from, to] = this.ranges.get(first, this.rangeAfter);
    let phrase = first;
    for (let end = position + 1; end <= limit && from < to; end++) {
      phrase += ` ${keys[end - 1]}`;
      if (this.forms.firstWithPrefix(phrase, from, to) < 0) break;
      for (const reading of this.readings(phrase)) found.push([reading, end]);
    }
    return found;
  }

  private entry(index: number): Entry {
    let entry = this.entries.get(index);
    if (!entry) this.entries.set(index, (entry = parseEntry(this.lines.at(index))));
    return entry;
  }
}
