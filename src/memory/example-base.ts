import { Cache } from '../text/cache.ts';
import { StringTable } from '../text/string-table.ts';
import type { ExampleBaseArrays } from './building.ts';
import { unitCount, unitText, unitWords, type Pair } from './corpus.ts';
import { PhraseTable, type PhraseEntry } from './phrase-table.ts';
import { LONGEST_PHRASE, SuffixArray, type Range } from './suffix-array.ts';

/** A stretch of the input that the examples have too. Positions count from the first word asked about. */
export interface Fragment extends PhraseEntry {
  start: number;
  end: number;
  /** `pattern`: the examples have other literals in it. `relative`: they have another form of the word. */
  match: 'exact' | 'pattern' | 'relative';
}

/** A word of the input. */
export interface Query {
  key: string;
  /** Whether it should be copied if the examples do not know it. */
  looksLiteral: boolean;
}

/** The length of the examples' translations over that of their sources, in tokens and in UTF-8. */
export interface Expansion {
  words: number;
  bytes: number;
}

const CACHED_PHRASES = 20_000;
const LONGEST_PATTERN = 8;
/** A relative shares at least this many first letters with a word, and neither has more than `ENDING` others. */
const SHARED_LETTERS = 4;
const ENDING = 3;
const RELATIVES = 3;

/** An aligned and indexed parallel corpus, ready for questions. Opening one computes nothing. */
export class ExampleBase {
  private readonly words: StringTable;
  private readonly exact: SuffixArray;
  private readonly masked: SuffixArray;
  private readonly table: PhraseTable;
  private readonly entries = new Cache<PhraseEntry>(CACHED_PHRASES);

  constructor(readonly arrays: ExampleBaseArrays) {
    const { corpus, index } = arrays;
    this.words = new StringTable(corpus.source.vocabulary);
    this.exact = new SuffixArray(corpus.source.tokens, index.sourceSuffixes);
    this.masked = new SuffixArray(index.masked.tokens, index.masked.suffixes);
    this.table = new PhraseTable(arrays);
  }

  get size(): number {
    return unitCount(this.arrays.corpus.source);
  }

  get expansion(): Expansion {
    const { source, target } = this.arrays.corpus;
    return {
      words: target.tokens.length / source.tokens.length,
      bytes: target.texts.bytes.length / source.texts.bytes.length,
    };
  }

  unit(unit: number): Pair {
    const { source, target } = this.arrays.corpus;
    return { source: unitText(source, unit), target: unitText(target, unit) };
  }

  /** Every fragment of at least `shortest` words that has a translation, with at most `most` of them. */
  fragments(input: readonly Query[], shortest: number, most = Infinity): Fragment[] {
    const { literals } = this.arrays.index;
    const hole = literals.length;
    const words = input.map(({ key }) => this.words.indexOf(key));
    const masked = words.map((word, i) => ((word < 0 ? input[i].looksLiteral : literals[word]) ? hole : word));
    const fragments: Fragment[] = [];
    const add = (match: Fragment['match'], start: number, range: Range, holes: readonly number[] = []): void => {
      if (range.length < shortest) return;
      const index = holes.length > 0 ? this.masked : this.exact;
      const name = `${holes.length} ${range.from} ${range.length} ${most}`;
      const entry = this.entries.get(name, () => this.table.entry(index, range, holes, most));
      if (entry.translations.length > 0) fragments.push({ start, end: start + range.length, match, ...entry });
    };
    for (let start = 0; start < words.length; start++) {
      for (const range of prefixes(this.exact, words.slice(start, start + LONGEST_PHRASE))) add('exact', start, range);
      const pattern = masked.slice(start, start + LONGEST_PATTERN);
      const holes: number[] = [];
      for (const range of pattern.includes(hole) ? prefixes(this.masked, pattern) : []) {
        if (pattern[range.length - 1] === hole) holes.push(range.length - 1);
        if (holes.length > 0) add('pattern', start, range, holes);
      }
      if (masked[start] >= 0 || shortest > 1) continue;
      for (const word of this.relatives(input[start].key)) add('relative', start, this.exact.find([word])!);
    }
    return fragments;
  }

  /** Gives the likeness of any unit to the input, from 0 to 1: the Dice coefficient of their pairs of neighbours. */
  similarityTo(input: readonly Query[]): (unit: number) => number {
    const pair = (first: number, second: number): number => Math.imul(first, 0x9e3779b1) + second;
    const words = input.map(({ key }) => this.words.indexOf(key));
    const pairs = new Set(words.slice(1).map((word, i) => pair(words[i], word) >> 0));
    const known = new Map<number, number>();
    return (unit) => {
      let similarity = known.get(unit);
      if (similarity === undefined) {
        const other = unitWords(this.arrays.corpus.source, unit);
        let shared = 0;
        for (let i = 1; i < other.length; i++) if (pairs.has(pair(other[i - 1], other[i]) >> 0)) shared++;
        known.set(unit, (similarity = Math.min(1, (2 * shared) / (words.length + other.length))));
      }
      return similarity;
    };
  }

  /** The known words that begin most like an unknown one. */
  private relatives(key: string): number[] {
    for (let length = key.length; length >= Math.max(SHARED_LETTERS, key.length - ENDING); length--) {
      const prefix = key.slice(0, length);
      const found: number[] = [];
      let word = this.words.firstWithPrefix(prefix);
      for (; word >= 0 && word < this.words.size && found.length < RELATIVES; word++) {
        const other = this.words.at(word);
        if (!other.startsWith(prefix)) break;
        if (other.length <= length + ENDING) found.push(word);
      }
      if (found.length > 0) return found;
    }
    return [];
  }
}

/** The occurrences of each beginning of a phrase, for as long as there are any. */
function prefixes(index: SuffixArray, words: readonly number[]): Range[] {
  const ranges: Range[] = [];
  for (const word of words) {
    const range = index.narrow(ranges.at(-1) ?? index.all, word);
    if (!range) break;
    ranges.push(range);
  }
  return ranges;
}
