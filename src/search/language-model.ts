import { Cache } from '../text/cache.ts';
import { StringTable, type StringArrays } from '../text/string-table.ts';
import { tokenize } from '../text/tokens.ts';

export const SENTENCE_START = '<s>';
export const SENTENCE_END = '</s>';
export const UNKNOWN_WORD = '<unk>';
/** Stands for context that is not known yet. */
export const NO_WORD = -1;
/** Probabilities are stored as bytes: this many nats to a step. */
export const LOG_STEP = 1 / 14;

/** The unknown word stands for thousands of words, which share its probability. */
const UNKNOWN_WORD_COST = Math.log(5000);

/** Spellings that a model counts as another word, such as "an" for "a". */
export type Aliases = Readonly<Record<string, string>>;

/** What the search asks of a model of the target language. */
export interface WordModel {
  /** The words of a text, as this model numbers them. */
  encode(text: string): readonly number[];
  readonly start: number;
  readonly end: number;
  /** The natural logarithm of P(word | first, second). `first`, or both, may be NO_WORD. */
  logProbability(first: number, second: number, word: number): number;
  /** A few likely words that begin with `letters`: the commonest, and those that follow `previous` most often. */
  completions(previous: number, letters: string): readonly string[];
}

/** The n-grams of one order. Those that extend context c are `offsets[c]..offsets[c + 1]`, sorted by last word. */
interface TrieLevel {
  offsets: Uint32Array;
  words: Uint16Array | Uint32Array;
}

export interface LanguageModelArrays {
  vocabulary: StringArrays;
  unigrams: { costs: Uint8Array; backoffs: Uint8Array };
  bigrams: TrieLevel & { costs: Uint8Array; backoffs: Uint8Array };
  trigrams: TrieLevel & { costs: Uint8Array };
}

/** The first n-gram after a context whose last word is not below `word`. */
function firstNgramFrom({ offsets, words }: TrieLevel, context: number, word: number): number {
  let low = offsets[context];
  let high = offsets[context + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (words[middle] < word) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function findNgram(level: TrieLevel, context: number, word: number): number {
  const index = firstNgramFrom(level, context, word);
  return index < level.offsets[context + 1] && level.words[index] === word ? index : -1;
}

const COMPLETIONS = 8;

/** The indexes of the lowest costs in a range. */
function cheapest(costs: Uint8Array, from: number, to: number): number[] {
  const best: number[] = [];
  for (let index = from; index < to; index++) {
    if (best.length === COMPLETIONS && costs[index] >= costs[best[COMPLETIONS - 1]]) continue;
    const place = best.findIndex((other) => costs[other] > costs[index]);
    best.splice(place < 0 ? best.length : place, 0, index);
    best.length = Math.min(best.length, COMPLETIONS);
  }
  return best;
}

/** Text as a model sees it: lower case, one word for all numbers, a possessive apart, no quotation marks. */
export function modelWords(text: string, aliases: Aliases = {}): string[] {
  if (text === "'s") return [text];
  // Most texts are plain words, which need no tokenizer.
  if (/^[a-z]+(?: [a-z]+)*$/.test(text))
    return text.split(' ').map((word) => (Object.hasOwn(aliases, word) ? aliases[word] : word));
  return tokenize(text).flatMap(({ key }) => {
    if (/^\d/.test(key)) return /^(?:19|20)\d\d$/.test(key) ? '<year>' : '0';
    if (key.endsWith("'s")) return [key.slice(0, -2), "'s"];
    if (Object.hasOwn(aliases, key)) return aliases[key];
    return /^["“”«»`]$/.test(key) ? [] : key;
  });
}

/** A back-off trigram model in integer arrays. */
export class LanguageModel implements WordModel {
  readonly vocabulary: StringTable;
  readonly start: number;
  readonly end: number;
  readonly unknown: number;
  private readonly encodings = new Cache<readonly number[]>();
  private readonly ranges = new Cache<{ from: number; to: number; commonest: string[] }>(10_000);
  private readonly followers = new Cache<string[]>(20_000);

  constructor(
    private readonly arrays: LanguageModelArrays,
    private readonly aliases: Aliases = {},
    /** Cuts a text into the words that the model has counted. */
    readonly cut: (text: string) => string[] = modelWords,
  ) {
    this.vocabulary = new StringTable(arrays.vocabulary);
    this.start = this.vocabulary.indexOf(SENTENCE_START);
    this.end = this.vocabulary.indexOf(SENTENCE_END);
    this.unknown = this.vocabulary.indexOf(UNKNOWN_WORD);
  }

  id(word: string): number {
    const index = this.vocabulary.indexOf(Object.hasOwn(this.aliases, word) ? this.aliases[word] : word);
    return index < 0 ? this.unknown : index;
  }

  encode(text: string): readonly number[] {
    return this.encodings.get(text, () => this.cut(text).map((word) => this.id(word)));
  }

  logProbability(first: number, second: number, word: number): number {
    return this.lookUp(first, second, word) - (word === this.unknown ? UNKNOWN_WORD_COST : 0);
  }

  completions(previous: number, letters: string): readonly string[] {
    const { unigrams, bigrams } = this.arrays;
    const { from, to, commonest } = this.ranges.get(letters, () => {
      const [from, to] = this.vocabulary.rangeOf(letters);
      return { from, to, commonest: this.spell(cheapest(unigrams.costs, from, to)) };
    });
    if (previous < 0) return commonest;
    const following = this.followers.get(`${previous} ${letters}`, () => {
      const [low, high] = [from, to].map((word) => firstNgramFrom(bigrams, previous, word));
      return this.spell(cheapest(bigrams.costs, low, high).map((bigram) => bigrams.words[bigram]));
    });
    return [...following, ...commonest];
  }

  /** Only real words: the others stand for whole classes. */
  private spell(ids: readonly number[]): string[] {
    return ids.map((id) => this.vocabulary.at(id)).filter((word) => /^\p{L}/u.test(word));
  }

  private lookUp(first: number, second: number, word: number): number {
    const { unigrams, bigrams, trigrams } = this.arrays;
    if (second === NO_WORD) return -LOG_STEP * unigrams.costs[word];
    let cost = 0;
    const context = first === NO_WORD ? -1 : findNgram(bigrams, first, second);
    if (context >= 0) {
      const trigram = findNgram(trigrams, context, word);
      if (trigram >= 0) return -LOG_STEP * trigrams.costs[trigram];
      cost = bigrams.backoffs[context];
    }
    const bigram = findNgram(bigrams, second, word);
    return (
      -LOG_STEP * (cost + (bigram >= 0 ? bigrams.costs[bigram] : unigrams.backoffs[second] + unigrams.costs[word]))
    );
  }
}

/** For a pipeline without a language model: no word is likelier than another. */
export const NO_MODEL: WordModel = {
  start: 0,
  end: 0,
  encode: () => [],
  logProbability: () => 0,
  completions: () => [],
};
