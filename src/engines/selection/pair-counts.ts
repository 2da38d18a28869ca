import { type DataFile, dataLines } from '../../text/data-file.ts';
import { packStrings, type StringArrays, StringTable } from '../../text/string-table.ts';
import { bitsOf, type Cooccurrences, expectedMeetings, type Meetings } from './association.ts';

/** Two words meet if they are at most this many words apart. */
export const REACH = 4;
/** Pairs with less mutual information decide nothing, and take most of the room. */
const LEAST_BITS = 1;

export interface PairCountArrays {
  /** Sorted. Word i was seen `counts[i]` times. */
  words: StringArrays;
  counts: Uint32Array;
  total: number;
  /** The later words that word i meets are `offsets[i]..offsets[i + 1]` in the next two arrays. */
  offsets: Uint32Array;
  partners: Uint32Array;
  together: Uint32Array;
}

const add = (counts: Map<string, number>, key: string, count: number): unknown =>
  counts.set(key, (counts.get(key) ?? 0) + count);

/** Counts words, and pairs of words within reach of each other. */
export class PairCounter {
  private readonly words = new Map<string, number>();
  /** Under the word that sorts first. */
  private readonly pairs = new Map<string, Map<string, number>>();

  addSentence(words: readonly string[], times = 1): void {
    words.forEach((word, at) => {
      add(this.words, word, times);
      for (let before = Math.max(0, at - REACH); before < at; before++) this.addPair(words[before], word, times);
    });
  }

  /** Reads what `lines` wrote. */
  addFile(file: DataFile): void {
    for (const line of dataLines(file)) {
      const [count, a, b] = line.text.split('\t');
      if (!a || !(Number(count) > 0)) line.fail('expected a count, a tab and one or two words');
      if (b) this.addPair(a, b, Number(count));
      else add(this.words, a, Number(count));
    }
  }

  /** Every word, and the pairs seen at least `least` times, each after its count. */
  lines(least: number): string[] {
    return [...this.words.keys()]
      .sort()
      .flatMap((word) => [
        `${this.words.get(word)}\t${word}`,
        ...this.partnersOf(word, least).map(([other, count]) => `${count}\t${word}\t${other}`),
      ]);
  }

  /** Keeps the pairs seen at least `least` times, and clearly more often than by chance. */
  finish(least: number): PairCountArrays {
    const countOf = (word: string): number => this.words.get(word) ?? 0;
    const total = [...this.words.values()].reduce((a, b) => a + b, 0);
    const words = [...this.words.keys()].filter((word) => countOf(word) >= least).sort();
    const indexes = new Map(words.map((word, index) => [word, index]));
    const rows = words.map((word) =>
      this.partnersOf(word, least).filter(([other, seen]) => {
        const expected = expectedMeetings(countOf(word), countOf(other), total, REACH);
        return indexes.has(other) && bitsOf({ seen, expected }) >= LEAST_BITS;
      }),
    );
    const offsets = new Uint32Array(words.length + 1);
    rows.forEach((row, index) => (offsets[index + 1] = offsets[index] + row.length));
    const pairs = rows.flat();
    return {
      words: packStrings(words),
      counts: Uint32Array.from(words, countOf),
      total,
      offsets,
      partners: Uint32Array.from(pairs, ([other]) => indexes.get(other)!),
      together: Uint32Array.from(pairs, ([, count]) => count),
    };
  }

  private addPair(a: string, b: string, count: number): void {
    if (a > b) return this.addPair(b, a, count);
    if (a === b) return;
    if (!this.pairs.has(a)) this.pairs.set(a, new Map());
    add(this.pairs.get(a)!, b, count);
  }

  private partnersOf(word: string, least: number): [string, number][] {
    return [...(this.pairs.get(word) ?? [])].filter(([, count]) => count >= least).sort(([a], [b]) => (a < b ? -1 : 1));
  }
}

/** A pack's counts. `keyOf` gives the form under which a word was counted. */
export class PairCounts implements Cooccurrences {
  private readonly words: StringTable;

  constructor(
    private readonly arrays: PairCountArrays,
    private readonly keyOf = (word: string): string => word,
  ) {
    this.words = new StringTable(arrays.words);
  }

  meetings(a: string, b: string): Meetings {
    const { counts, total, offsets, partners, together } = this.arrays;
    const [first, second] = [a, b].map((word) => this.words.indexOf(this.keyOf(word))).sort((x, y) => x - y);
    if (first < 0) return { seen: 0, expected: 0 };
    const at = partners.subarray(offsets[first], offsets[first + 1]).indexOf(second);
    return {
      seen: at < 0 ? 0 : together[offsets[first] + at],
      expected: expectedMeetings(counts[first], counts[second], total, REACH),
    };
  }
}
