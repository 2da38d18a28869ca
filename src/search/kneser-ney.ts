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

const quantize = (probability: number): number => Math.min(255, Math.round(-Math.log(probability) / LOG_STEP));

/**
 * The number of different words before each shorter n-gram. Counts may lack the longer n-grams that were
 * seen once, but each of those is one more different word, so nothing is lost.
 */
function continuationCounts(shorter: Uint32Array, longer: Uint32Array, suffixOf: Int32Array): Float64Array {
  const counts = Float64Array.from(shorter);
  longer.forEach((count, i) => {
    if (suffixOf[i] >= 0) counts[suffixOf[i]] -= count - 1;
  });
  return counts.map((count) => Math.max(1, count));
}

interface Estimate {
  probabilities: Float32Array;
  backoffs: Float32Array;
}

/** Interpolates one order with the next lower. `seen` is how often each context occurred. */
function interpolate(
  level: NgramLevel,
  counts: ArrayLike<number>,
  seen: Uint32Array,
  discounts: number[],
  isKept: (index: number) => boolean,
  lower: (index: number) => number,
): Estimate {
  const probabilities = new Float32Array(level.words.length);
  const backoffs = new Float32Array(seen.length);
  const discounted = (i: number): number => counts[i] - discounts[Math.min(3, counts[i])];
  for (let context = 0; context < seen.length; context++) {
    const [start, end] = [level.offsets[context], level.offsets[context + 1]];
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

/** An interpolated trigram model. */
export function estimateKneserNey(counts: NgramCounts, pruning: Pruning): LanguageModelArrays {
  const { vocabulary, unigrams, bigrams, trigrams } = counts;
  const suffixes = new Int32Array(trigrams.words.length);
  bigrams.words.forEach((second, bigram) => {
    for (let i = trigrams.offsets[bigram]; i < trigrams.offsets[bigram + 1]; i++) {
      suffixes[i] = findNgram(bigrams, second, trigrams.words[i]);
    }
  });
  const wordCounts = continuationCounts(unigrams, bigrams.counts, Int32Array.from(bigrams.words));
  const pairCounts = continuationCounts(bigrams.counts, trigrams.counts, suffixes);
  const total = wordCounts.reduce((sum, count) => sum + count, 0);
  const first = wordCounts.map((count) => count / total);

  const keepsBigram = (i: number): boolean => bigrams.counts[i] >= pruning.bigrams;
  const keepsTrigram = (i: number): boolean => trigrams.counts[i] >= pruning.trigrams && suffixes[i] >= 0;
  const second = interpolate(
    bigrams,
    pairCounts,
    unigrams,
    BIGRAM_DISCOUNTS,
    keepsBigram,
    (i) => first[bigrams.words[i]],
  );
  const third = interpolate(trigrams, trigrams.counts, bigrams.counts, TRIGRAM_DISCOUNTS, keepsTrigram, (i) =>
    suffixes[i] < 0 ? 0 : second.probabilities[suffixes[i]],
  );

  const pairs = compact(bigrams, Uint32Array.from(vocabulary.keys()), keepsBigram);
  const triples = compact(trigrams, pairs.kept, keepsTrigram);
  const WordArray = vocabulary.length <= 0x10000 ? Uint16Array : Uint32Array;
  const words = (level: NgramLevel, kept: Uint32Array) => new WordArray(kept.map((i) => level.words[i]));
  const logs = (values: Float32Array, kept: Uint32Array) => new Uint8Array(kept.map((i) => quantize(values[i])));
  return {
    vocabulary: packStrings(vocabulary),
    unigrams: { costs: Uint8Array.from(first, quantize), backoffs: Uint8Array.from(second.backoffs, quantize) },
    bigrams: {
      offsets: pairs.offsets,
      words: words(bigrams, pairs.kept),
      costs: logs(second.probabilities, pairs.kept),
      backoffs: logs(third.backoffs, pairs.kept),
    },
    trigrams: {
      offsets: triples.offsets,
      words: words(trigrams, triples.kept),
      costs: logs(third.probabilities, triples.kept),
    },
  };
}
