import type { Task } from './task.ts';
import { BOUNDARY, frequencies } from './vocabulary.ts';

/** Suffixes are sorted by this many tokens, so no longer phrase can be looked up. */
export const LONGEST_PHRASE = 14;
const SLICE = 50_000;

/** The suffixes `from`..`to`, which share their first `length` tokens. */
export interface Range {
  from: number;
  to: number;
  length: number;
}

/** Multikey quicksort (Bentley and Sedgewick), with a stack of its own so that it can pause. */
export function* sortSuffixes(
  tokens: Uint32Array,
  vocabularySize: number,
  longest = LONGEST_PHRASE,
): Task<Uint32Array> {
  const ends = frequencies(tokens, vocabularySize);
  ends[BOUNDARY] = 0;
  const pending: number[] = [];
  let size = 0;
  let largest = 1;
  for (let word = 0; word < vocabularySize; word++) {
    const count = ends[word];
    if (count > 1) pending.push(size, size + count, -1);
    largest = Math.max(largest, count);
    ends[word] = size;
    size += count;
  }
  const suffixes = new Uint32Array(size);
  for (let i = 0; i < tokens.length; i++) if (tokens[i] !== BOUNDARY) suffixes[ends[tokens[i]]++] = i;
  const keys = new Uint32Array(2 ** Math.ceil(Math.log2(largest)));
  let progress = 0;
  while (pending.length > 0) {
    progress = Math.max(progress, 1 - pending[pending.length - 2] / size);
    yield progress;
    for (let work = 0; work < SLICE && pending.length > 0;) work += partition(tokens, suffixes, keys, pending, longest);
  }
  return suffixes;
}

/**
 * Splits the last pending range in three by one token, and returns its size. A negative depth asks for the tokens
 * to be fetched into `keys`, a ring that later splits at that depth read in order instead of all over the corpus.
 */
function partition(
  tokens: Uint32Array,
  suffixes: Uint32Array,
  keys: Uint32Array,
  pending: number[],
  longest: number,
): number {
  const marked = pending.pop()!;
  const to = pending.pop()!;
  const from = pending.pop()!;
  const depth = Math.abs(marked);
  const ring = keys.length - 1;
  if (marked < 0) for (let i = from; i < to; i++) keys[i & ring] = tokens[suffixes[i] + depth];
  const pivot = keys[((from + to) >>> 1) & ring];
  let less = from;
  let greater = to;
  for (let i = from; i < greater;) {
    const token = keys[i & ring];
    if (token === pivot) {
      i++;
      continue;
    }
    const suffix = suffixes[i];
    const other = token < pivot ? less++ : --greater;
    suffixes[i] = suffixes[other];
    keys[i & ring] = keys[other & ring];
    suffixes[other] = suffix;
    keys[other & ring] = token;
    if (token < pivot) i++;
  }
  if (less - from > 1) pending.push(from, less, depth);
  if (greater - less > 1 && pivot !== BOUNDARY && depth + 1 < longest) pending.push(less, greater, -depth - 1);
  if (to - greater > 1) pending.push(greater, to, depth);
  return to - from;
}

/** Finds every occurrence of a phrase, a token at a time. */
export class SuffixArray {
  /** Where the suffixes of each word begin, once it has been asked for: the first step is the longest search. */
  private readonly firsts = new Map<number, number>();

  constructor(
    readonly tokens: Uint32Array,
    readonly suffixes: Uint32Array,
  ) {}

  get all(): Range {
    return { from: 0, to: this.suffixes.length, length: 0 };
  }

  /** The part of a range that goes on with this word, if there is any. */
  narrow({ from, to, length }: Range, word: number): Range | undefined {
    if (word <= BOUNDARY || length === LONGEST_PHRASE) return undefined;
    const first = length === 0 ? this.firstOf(word) : this.lowerBound(from, to, length, word);
    const last = length === 0 ? this.firstOf(word + 1) : this.lowerBound(first, to, length, word + 1);
    return first < last ? { from: first, to: last, length: length + 1 } : undefined;
  }

  /** A phrase that is too long is found by its beginning. */
  find(words: ArrayLike<number>): Range | undefined {
    let range: Range | undefined = this.all;
    for (let i = 0; range && i < Math.min(words.length, LONGEST_PHRASE); i++) range = this.narrow(range, words[i]);
    return range;
  }

  /** At most `limit` positions, evenly spread over the range. */
  sample({ from, to }: Range, limit: number): number[] {
    const count = Math.min(limit, to - from);
    const positions: number[] = [];
    for (let i = 0; i < count; i++) positions.push(this.suffixes[from + Math.floor((i * (to - from)) / count)]);
    return positions;
  }

  private firstOf(word: number): number {
    let first = this.firsts.get(word);
    if (first === undefined) this.firsts.set(word, (first = this.lowerBound(0, this.suffixes.length, 0, word)));
    return first;
  }

  private lowerBound(low: number, high: number, depth: number, word: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.tokens[this.suffixes[middle] + depth] < word) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
