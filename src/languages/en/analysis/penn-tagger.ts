import type { Reading } from '../../../chart/lexeme.ts';
import type { Analyzer } from '../../../engines/language.ts';
import { countTags, Tagger, type TaggedSentence, type TaggerInput } from '../../../parsing/tagger.ts';
import { Cache } from '../../../text/cache.ts';
import { isCapitalized, isUpperCase } from '../../../text/casing.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { isWord, keyOf } from '../../../text/tokens.ts';
import { fitOf } from './penn-readings.ts';

export type Posteriors = ReadonlyMap<string, number>;

/** The commonest words have states of their own, such as `IN+of`, so that their neighbours depend on the word. */
const OWN_STATES = new Set(
  "the a of to that in for as is are was be been have has had do i it you 's not n't , there so like what all they we he with on at by my this an were if very more".split(
    ' ',
  ),
);
/** A tag is tried if it has this share of the likeliest one's probability. */
const BEAM = 0.005;
/** How many sightings the ending of a word is worth. */
const ENDING_COUNT = 0.6;
/** The share of its probability that a tag keeps if the lexicon knows the word, but not so. */
const UNLISTED = 0.03;

function shapeOf(word: string): string {
  if (/\d/.test(word)) return /\p{L}/u.test(word) ? '9a ' : '9 ';
  if (!isWord(word)) return '. ';
  if (/@|\.\w\w|\/\//.test(word)) return '@ ';
  return isUpperCase(word) ? 'AA ' : isCapitalized(word) ? 'A ' : word.includes('-') ? '- ' : 'a ';
}

const plain = (word: string): string => word.replace(/[’‘]/g, "'").replace(/[“”]/g, '"').replace(/\d/g, '0');
const opensSentence = (words: readonly string[], at: number): boolean => at === 0 || (at === 1 && !isWord(words[0]));

export const countPennTags = (sentences: readonly TaggedSentence[]): string[] =>
  countTags(
    sentences.map((sentence) =>
      sentence.map(([word, tag], at) => {
        const key = keyOf(word);
        // A capital that only opens the sentence says nothing of the word.
        const isPositional = at === 0 && !tag.startsWith('NNP') && word !== 'I' && !isUpperCase(word);
        return [plain(isPositional ? key : word), OWN_STATES.has(key) ? `${tag}+${key}` : tag] as const;
      }),
    ),
    shapeOf,
  );

export const likeliest = (posteriors: Posteriors): string => [...posteriors].reduce((a, b) => (b[1] > a[1] ? b : a))[0];

/** Penn Treebank tags. Capitals, shapes and the lexicon in use help with the words that training saw seldom or never. */
export class PennTagger {
  private readonly tagger: Tagger;
  private readonly inputs = [new Cache<TaggerInput>(), new Cache<TaggerInput>()];

  constructor(
    counts: DataFile,
    private readonly analyzer: Pick<Analyzer, 'readings'>,
  ) {
    this.tagger = new Tagger(counts);
  }

  posteriors(words: readonly string[]): Posteriors[] {
    const inputs = words.map((word, at) => {
      const isInitial = opensSentence(words, at);
      return this.inputs[Number(isInitial)].get(word, () => this.input(plain(word), isInitial));
    });
    return this.tagger.posteriors(inputs).map((states) => {
      const tags = new Map<string, number>();
      for (const [state, share] of states) {
        const tag = state.includes('+') ? state.slice(0, state.indexOf('+')) : state;
        tags.set(tag, (tags.get(tag) ?? 0) + share);
      }
      return tags;
    });
  }

  private input(word: string, isInitial: boolean): TaggerInput {
    const key = word.toLowerCase();
    const counts = new Map<string, number>();
    const add = (tags: ReadonlyMap<string, number> | undefined, most: number): void => {
      const total = [...(tags?.values() ?? [])].reduce((a, b) => a + b, 0);
      for (const [tag, count] of tags ?? [])
        counts.set(tag, (counts.get(tag) ?? 0) + count * (most < 1 ? most / total : Math.min(1, most / total)));
    };
    const readings = this.analyzer.readings(key);
    add(this.tagger.sightings(word), Infinity);
    if (word === key) add(this.tagger.sightings(key.replace(/^./, (first) => first.toUpperCase())), ENDING_COUNT);
    else add(this.tagger.sightings(key), isInitial ? Infinity : isUpperCase(word) ? 6 : 0.9);
    if (!OWN_STATES.has(key) || counts.size === 0) {
      add(this.byEnding(word, readings), ENDING_COUNT);
      if (word !== key && (isInitial || isUpperCase(word)))
        add(this.byEnding(key, readings), readings.length > 0 ? ENDING_COUNT : ENDING_COUNT / 3);
    }
    const least = BEAM * Math.max(...counts.values());
    const candidates = new Map([...counts].filter(([, count]) => count >= least));
    // The sightings are in the candidates already.
    return { word: '', candidates: candidates.size > 0 ? candidates : new Map([['NN', 1]]) };
  }

  private byEnding(word: string, readings: readonly Reading[]): Map<string, number> {
    const isListed = (tag: string): boolean =>
      (tag.startsWith('NNP') && isCapitalized(word)) || readings.some((reading) => fitOf(tag, reading) === 1);
    const guesses = [...this.tagger.guess(word, shapeOf(word))].filter(([tag]) => !tag.includes('+'));
    return new Map(guesses.map(([tag, share]) => [tag, isListed(tag) ? share + 0.01 : share * UNLISTED]));
  }
}
