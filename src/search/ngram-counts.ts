import { findNgram, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD } from './language-model.ts';

/** The n-grams that extend context c are `offsets[c]..offsets[c + 1]`, sorted by last word. */
export interface NgramLevel {
  offsets: Uint32Array;
  words: Uint32Array;
  counts: Uint32Array;
}

export interface NgramCounts {
  /** Sorted. */
  vocabulary: string[];
  unigrams: Uint32Array;
  /** A context is a word. */
  bigrams: NgramLevel;
  /** A context is a bigram. */
  trigrams: NgramLevel;
}

/** Lists of (context, word, count) in which the same n-gram may occur many times. */
class Occurrences {
  size = 0;
  values = new Uint32Array(1024);

  constructor(readonly width: number) {}

  push(first: number, second: number, third: number, fourth = 0): void {
    if ((this.size + 2) * this.width > this.values.length) {
      const larger = new Uint32Array(this.values.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    const at = this.size++ * this.width;
    this.values[at] = first;
    this.values[at + 1] = second;
    this.values[at + 2] = third;
    this.values[at + 3] = fourth;
  }
}

const COUNT_LIMIT = 2 ** 28;

/** Groups occurrences by context with a counting sort, then merges equal words. A context below 0 is skipped. */
function buildLevel(
  contextCount: number,
  contexts: Int32Array,
  wordAt: (index: number) => number,
  countAt: (index: number) => number,
): NgramLevel {
  const ends = new Uint32Array(contextCount + 1);
  for (const context of contexts) if (context >= 0) ends[context + 1]++;
  for (let c = 0; c < contextCount; c++) ends[c + 1] += ends[c];
  const packed = new Float64Array(ends[contextCount]);
  contexts.forEach((context, i) => {
    if (context >= 0) packed[ends[context]++] = wordAt(i) * COUNT_LIMIT + countAt(i);
  });
  const offsets = new Uint32Array(contextCount + 1);
  const words = new Uint32Array(packed.length);
  const counts = new Uint32Array(packed.length);
  let size = 0;
  for (let c = 0, start = 0; c < contextCount; start = ends[c++]) {
    if (ends[c] - start > 1) packed.subarray(start, ends[c]).sort();
    for (let i = start; i < ends[c]; i++) {
      const word = Math.floor(packed[i] / COUNT_LIMIT);
      if (size === offsets[c] || words[size - 1] !== word) words[size++] = word;
      counts[size - 1] += packed[i] % COUNT_LIMIT;
    }
    offsets[c + 1] = size;
  }
  return { offsets, words: words.slice(0, size), counts: counts.slice(0, size) };
}

/** Counts n-grams up to three, from sentences and from counts made earlier. */
export class NgramCounter {
  private readonly ids = new Map<string, number>();
  private readonly wordCounts: number[] = [];
  private readonly pairs = new Occurrences(3);
  private readonly triples = new Occurrences(4);

  addSentence(words: readonly string[]): void {
    const ids = [SENTENCE_START, ...words, SENTENCE_END].map((word) => this.id(word));
    ids.forEach((id, i) => {
      this.wordCounts[id]++;
      if (i >= 1) this.pairs.push(ids[i - 1], id, 1);
      if (i >= 2) this.triples.push(ids[i - 2], ids[i - 1], id, 1);
    });
  }

  /** Its shorter n-grams must be added too. */
  addNgram(words: readonly string[], count: number): void {
    const ids = words.map((word) => this.id(word));
    if (ids.length === 1) this.wordCounts[ids[0]] += count;
    else if (ids.length === 2) this.pairs.push(ids[0], ids[1], count);
    else this.triples.push(ids[0], ids[1], ids[2], count);
  }

  /** Words seen fewer than `minimum` times become the unknown word. */
  finish(minimum = 1): NgramCounts {
    const special = [SENTENCE_START, SENTENCE_END, UNKNOWN_WORD];
    const frequent = [...this.ids].filter(([, id]) => this.wordCounts[id] >= minimum).map(([word]) => word);
    const vocabulary = [...new Set([...special, ...frequent])].sort();
    const renumbered = new Uint32Array(this.ids.size).fill(vocabulary.indexOf(UNKNOWN_WORD));
    vocabulary.forEach((word, index) => {
      if (this.ids.has(word)) renumbered[this.ids.get(word)!] = index;
    });
    const unigrams = new Uint32Array(vocabulary.length);
    this.wordCounts.forEach((count, id) => (unigrams[renumbered[id]] += count));

    const [pairs, triples] = [this.pairs.values, this.triples.values];
    const bigrams = buildLevel(
      vocabulary.length,
      new Int32Array(this.pairs.size).map((_, i) => renumbered[pairs[3 * i]]),
      (i) => renumbered[pairs[3 * i + 1]],
      (i) => pairs[3 * i + 2],
    );
    const trigrams = buildLevel(
      bigrams.words.length,
      new Int32Array(this.triples.size).map((_, i) =>
        findNgram(bigrams, renumbered[triples[4 * i]], renumbered[triples[4 * i + 1]]),
      ),
      (i) => renumbered[triples[4 * i + 2]],
      (i) => triples[4 * i + 3],
    );
    return { vocabulary, unigrams, bigrams, trigrams };
  }

  private id(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) {
      id = this.wordCounts.push(0) - 1;
      this.ids.set(word, id);
    }
    return id;
  }
}

/** Every n-gram seen at least `minimum` times, each before those that extend it. */
export function* listNgrams(counts: NgramCounts, minimum: number): Generator<[words: string[], count: number]> {
  const { vocabulary, unigrams, bigrams, trigrams } = counts;
  for (const [id, first] of vocabulary.entries()) {
    if (unigrams[id] >= minimum) yield [[first], unigrams[id]];
    for (let b = bigrams.offsets[id]; b < bigrams.offsets[id + 1]; b++) {
      const second = vocabulary[bigrams.words[b]];
      if (bigrams.counts[b] >= minimum) yield [[first, second], bigrams.counts[b]];
      for (let t = trigrams.offsets[b]; t < trigrams.offsets[b + 1]; t++) {
        if (trigrams.counts[t] >= minimum) yield [[first, second, vocabulary[trigrams.words[t]]], trigrams.counts[t]];
      }
    }
  }
}
