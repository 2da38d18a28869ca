import { estimateInSlices } from '../search/kneser-ney.ts';
import {
  modelWords,
  SENTENCE_END,
  SENTENCE_START,
  UNKNOWN_WORD,
  type LanguageModelArrays,
} from '../search/language-model.ts';
import type { NgramCounts } from '../search/ngram-counts.ts';
import { StringTable } from '../text/string-table.ts';
import { unitCount, type SideArrays } from './corpus.ts';
import { GrowingArray } from './growing-array.ts';
import { sortSuffixes } from './suffix-array.ts';
import { stage, type Task } from './task.ts';
import { BOUNDARY, frequencies } from './vocabulary.ts';

const ORDER = 3;
/** The share of the time that goes to counting. */
const COUNTING = 0.7;
const WORD_SLICE = 5000;
const SLICE = 100_000;

type Cut = (text: string) => string[];

/** A side in the language model's words. Each is its place in `vocabulary` plus one, to leave room for the boundary. */
interface ModelText {
  vocabulary: string[];
  tokens: Uint32Array;
}

function* rewrite(side: SideArrays, cut: Cut): Task<ModelText> {
  const keys = new StringTable(side.vocabulary);
  const rewritten: string[][] = [[]];
  for (let word = BOUNDARY + 1; word < keys.size; word++) {
    if (word % WORD_SLICE === 0) yield 0;
    rewritten.push(cut(keys.at(word)));
  }
  const vocabulary = [...new Set([SENTENCE_START, SENTENCE_END, UNKNOWN_WORD, ...rewritten.flat()])].sort();
  yield 0;
  const ids = new Map(vocabulary.map((word, index) => [word, index + 1]));
  const numbered = rewritten.map((words) => words.map((word) => ids.get(word)!));
  const [start, end] = [ids.get(SENTENCE_START)!, ids.get(SENTENCE_END)!];
  const units = unitCount(side);
  const length = frequencies(side.tokens, keys.size).reduce(
    (sum, count, word) => sum + count * numbered[word].length,
    0,
  );
  const tokens = new Uint32Array(length + 3 * units);
  for (let unit = 0, size = 0; unit < units; unit++) {
    if (unit % WORD_SLICE === 0) yield unit / units;
    tokens[size++] = start;
    for (let at = side.starts[unit]; at < side.starts[unit + 1] - 1; at++) {
      for (const id of numbered[side.tokens[at]]) tokens[size++] = id;
    }
    tokens[size++] = end;
    tokens[size++] = BOUNDARY;
  }
  return { vocabulary, tokens };
}

/** One order of n-grams, which are met in sorted order. */
class LevelBuilder {
  private readonly offsets = new GrowingArray(Uint32Array);
  private readonly words = new GrowingArray(Uint32Array);
  private readonly counts = new GrowingArray(Uint32Array);

  get size(): number {
    return this.words.length;
  }

  add(context: number, word: number, count: number): void {
    while (this.offsets.length <= context) this.offsets.push(this.size);
    this.words.push(word);
    this.counts.push(count);
  }

  finish(contexts: number): NgramCounts['bigrams'] {
    while (this.offsets.length <= contexts) this.offsets.push(this.size);
    return { offsets: this.offsets.finish(), words: this.words.finish(), counts: this.counts.finish() };
  }
}

/** In sorted suffixes equal n-grams are neighbours, so counting needs no table. */
function* countNgrams(side: SideArrays, cut: Cut): Task<NgramCounts> {
  const { vocabulary, tokens } = yield* stage(0, 0.2, rewrite(side, cut));
  const suffixes = yield* stage(0.2, 0.8, sortSuffixes(tokens, vocabulary.length + 1, ORDER));
  const unigrams = new Uint32Array(vocabulary.length);
  const [bigrams, trigrams] = [new LevelBuilder(), new LevelBuilder()];
  for (let i = 0, pause = 0; i < suffixes.length;) {
    if (i >= pause) {
      pause = i + SLICE;
      yield 0.8 + (0.2 * i) / suffixes.length;
    }
    const from = i;
    const first = tokens[suffixes[i]];
    const second = tokens[suffixes[i] + 1];
    const goesOn = (): boolean =>
      i < suffixes.length && tokens[suffixes[i]] === first && tokens[suffixes[i] + 1] === second;
    while (goesOn()) {
      const start = i;
      const third = second === BOUNDARY ? BOUNDARY : tokens[suffixes[i] + 2];
      do i++;
      while (goesOn() && (second === BOUNDARY || tokens[suffixes[i] + 2] === third));
      if (third !== BOUNDARY) trigrams.add(bigrams.size, third - 1, i - start);
    }
    unigrams[first - 1] += i - from;
    if (second !== BOUNDARY) bigrams.add(first - 1, second - 1, i - from);
  }
  return { vocabulary, unigrams, trigrams: trigrams.finish(bigrams.size), bigrams: bigrams.finish(vocabulary.length) };
}

/** A trigram model of one side of a corpus. Nothing is pruned: a wording that a memory has once is worth keeping. */
export function* modelSide(side: SideArrays, cut: Cut = modelWords): Task<LanguageModelArrays> {
  const counts = yield* stage(0, COUNTING, countNgrams(side, cut));
  const slices = estimateInSlices(counts, { bigrams: 1, trigrams: 1 });
  for (;;) {
    const step = slices.next();
    if (step.done) return step.value;
    yield COUNTING;
  }
}
