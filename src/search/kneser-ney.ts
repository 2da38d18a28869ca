import { packStrings } from '../text/string-table.ts';
import { findNgram, LOG_STEP, type LanguageModelArrays } from './language-model.ts';
import type { NgramCounts, NgramLevel } from './ngram-counts.ts';

export interface Pruning {
  /** Rarer n-grams are left out of the model; their mass goes to the shorter ones. */
  bigrams: number;
  trigrams: number;
}

// The discounts of modified Kneser-Ney for counts of 1, 2 and more, at their usual values for running text.
const BIGRAM_DISCOUNTS = [0, 0.74, 1.1, 1.4];
const TRIGRAM_DISCOUNTS = [0, 0.86, 1.18, 1.4];

/** How many contexts or n-grams are done between pauses. */
const SLICE = 50_000;

const quantize = (probability: number): number => Math.min(255, Math.round(-Math.log(probability) / LOG_STEP));

/**
 * The number of different words before each shorter n-gram. Counts may lack the longer n-grams that were
 * seen once, but each of those is one more different word, so nothing is lost.
 */
function continuationCounts(shorter: Uint32Array, longer: Uint32Array, suffixOf: ArrayLike<number>): Int32Array {
  const counts = new Int32Array(shorter);
  for (let i = 0; i < longer.length; i++) if (suffixOf[i] >= 0) counts[suffixOf[i]] -= longer[i] - 1;
  for (let i = 0; i < counts.length; i++) counts[i] = Math.max(1, counts[i]);
  return counts;
}

interface Estimate {
  probabilities: Float32Array;
  backoffs: Float32Array;
}

/** Interpolates one order with the next lower. `seen` is how often each context occurred. */
function* interpolate(
  level: NgramLevel,
  counts: ArrayLike<number>,
  seen: Uint32Array,
  discounts: number[],
  isKept: (index: number) => boolean,
  lower: (index: number) => number,
): Generator<void, Estimate> {
  const probabilities = new Float32Array(level.words.length);
  const backoffs = new Float32Array(seen.length);
  const discounted = (i: number): number => counts[i] - discounts[Math.min(3, counts[i])];
  for (let context = 0; context < seen.length; context++) {
    if (context % SLICE === 0) yield;
    const start = level.offsets[context];
    const end = level.offsets[context + 1];
    let total = 0;
    let listed = 0;
    let kept = 0;
    for (let i = start; i < end; i++) {
      total += counts[i];
      listed += level.counts[i];
      if (isKept(i)) kept += discounted(i);
    }
    total += Math.max(0, seen[context] - listed);
    backoffs[context] = total ? 1 - kept / total : 1;
    for (let i = start; i < end; i++) {
      probabilities[i] = (isKept(i) ? discounted(i) / total : 0) + backoffs[context] * lower(i);
    }
  }
  return { probabilities, backoffs };
}

/** The indexes that are kept, and where each of the given contexts starts among them. */
function compact(level: NgramLevel, contexts: ArrayLike<number>, isKept: (index: number) => boolean) {
  const offsets = new Uint32Array(contexts.length + 1);
  const kept = new Uint32Array(level.words.length);
  let size = 0;
  for (let c = 0; c < contexts.length; c++) {
    for (let i = level.offsets[contexts[c]]; i < level.offsets[contexts[c] + 1]; i++) if (isKept(i)) kept[size++] = i;
    offsets[c + 1] = size;
  }
  return { offsets, kept: kept.subarray(0, size) };
}

/** The costs of the probabilities that are kept. */
function* costsOf(probabilities: Float32Array, kept: Uint32Array): Generator<void, Uint8Array> {
  const costs = new Uint8Array(kept.length);
  for (let from = 0; from < kept.length; from += SLICE) {
    yield;
    for (let i = from; i < Math.min(kept.length, from + SLICE); i++) costs[i] = quantize(probabilities[kept[i]]);
  }
  return costs;
}

/** An interpolated trigram model. */
export function estimateKneserNey(counts: NgramCounts, pruning: Pruning): LanguageModelArrays {
  const slices = estimateInSlices(counts, pruning);
  for (;;) {
    const step = slices.next();
    if (step.done) return step.value;
  }
}

/** The same, with pauses in which other work can be done. */
export function* estimateInSlices(counts: NgramCounts, pruning: Pruning): Generator<void, LanguageModelArrays> {
  const { vocabulary, unigrams, bigrams, trigrams } = counts;
  const suffixes = new Int32Array(trigrams.words.length);
  for (let bigram = 0; bigram < bigrams.words.length; bigram++) {
    if (bigram % SLICE === 0) yield;
    for (let i = trigrams.offsets[bigram]; i < trigrams.offsets[bigram + 1]; i++) {
      suffixes[i] = findNgram(bigrams, bigrams.words[bigram], trigrams.words[i]);
    }
  }
  const wordCounts = continuationCounts(unigrams, bigrams.counts, bigrams.words);
  const pairCounts = continuationCounts(bigrams.counts, trigrams.counts, suffixes);
  const total = wordCounts.reduce((sum, count) => sum + count, 0);
  const first = Float64Array.from(wordCounts, (count) => count / total);

  const keepsBigram = (i: number): boolean => bigrams.counts[i] >= pruning.bigrams;
  const keepsTrigram = (i: number): boolean => trigrams.counts[i] >= pruning.trigrams && suffixes[i] >= 0;
  const second = yield* interpolate(
    bigrams,
    pairCounts,
    unigrams,
    BIGRAM_DISCOUNTS,
    keepsBigram,
    (i) => first[bigrams.words[i]],
  );
  const third = yield* interpolate(trigrams, trigrams.counts, bigrams.counts, TRIGRAM_DISCOUNTS, keepsTrigram, (i) =>
    suffixes[i] < 0 ? 0 : second.probabilities[suffixes[i]],
  );

  const pairs = compact(bigrams, Uint32Array.from(vocabulary.keys()), keepsBigram);
  const triples = compact(trigrams, pairs.kept, keepsTrigram);
  const WordArray = vocabulary.length <= 0x10000 ? Uint16Array : Uint32Array;
  const words = (level: NgramLevel, kept: Uint32Array): Uint16Array | Uint32Array => {
    const chosen = new WordArray(kept.length);
    for (let i = 0; i < kept.length; i++) chosen[i] = level.words[kept[i]];
    return chosen;
  };
  return {
    vocabulary: packStrings(vocabulary),
    unigrams: { costs: Uint8Array.from(first, quantize), backoffs: Uint8Array.from(second.backoffs, quantize) },
    bigrams: {
      offsets: pairs.offsets,
      words: words(bigrams, pairs.kept),
      costs: yield* costsOf(second.probabilities, pairs.kept),
      backoffs: yield* costsOf(third.backoffs, pairs.kept),
    },
    trigrams: {
      offsets: triples.offsets,
      words: words(trigrams, triples.kept),
      costs: yield* costsOf(third.probabilities, triples.kept),
    },
  };
}
