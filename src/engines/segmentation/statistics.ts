import { dataLines, type DataFile } from '../../text/data-file.ts';
import type { Token } from '../../text/tokens.ts';

/** What segmentation asks of a language that is written without spaces. */
export interface WordStatistics {
  /** The form in which each token is looked up. */
  normalKeys(tokens: readonly Token[]): readonly string[];
  /** A word's count in a large corpus, and its usual category. */
  word(form: string): { count: number; category?: string } | undefined;
  /** The size of that corpus in words. */
  total: number;
}

const BOUNDARY = '|';
/** How many sightings weigh as much as the estimate that they refine. */
const PRIOR_COUNT = 30;

/** A treebank's counts, as lines of `event, tag, count`, where an event is `w:word` or `t:previous tag`. */
export class TagCounts {
  private readonly words = new Map<string, Map<string, number>>();
  private readonly ids = new Map([[BOUNDARY, 0]]);
  /** The last id is for tags that training never saw. */
  readonly size: number;
  /** P(b | a) / P(b) at `a * size + b`. */
  readonly affinities: Float64Array;
  /** The number of words counted. */
  readonly total: number = 0;

  constructor(file: DataFile) {
    const bigrams: [string, string, number][] = [];
    for (const line of dataLines(file)) {
      const [event, tag, written] = line.text.split('\t');
      const [subject, count] = [event.slice(2), Number(written)];
      if (!(count > 0)) line.fail('expected an event, a tag and a count');
      if (!this.ids.has(tag)) this.ids.set(tag, this.ids.size);
      if (event.startsWith('t:')) bigrams.push([subject, tag, count]);
      else this.words.set(subject, (this.words.get(subject) ?? new Map<string, number>()).set(tag, count));
    }
    const size = (this.size = this.ids.size + 1);
    const [pairs, singles] = [new Float64Array(size * size), new Float64Array(size)];
    for (const [previous, tag, count] of bigrams) {
      pairs[this.id(previous) * size + this.id(tag)] += count;
      singles[this.id(tag)] += count;
      this.total += count;
    }
    this.affinities = pairs.map((count, at) => {
      const [before, share] = [singles[Math.floor(at / size)], singles[at % size] / this.total];
      return share ? (count / share + PRIOR_COUNT) / (before + PRIOR_COUNT) : 1;
    });
  }

  id(tag: string): number {
    return this.ids.get(tag) ?? this.size - 1;
  }

  /** How often the word had each tag. */
  of(word: string): ReadonlyMap<string, number> | undefined {
    return this.words.get(word);
  }
}

/** The lines that `TagCounts` reads. Words seen once are left out. */
export function countWordTags(sentences: readonly (readonly (readonly [word: string, tag: string])[])[]): string[] {
  const counts = new Map<string, number>();
  const add = (key: string): void => void counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const sentence of sentences) {
    const tags = [BOUNDARY, ...sentence.map(([, tag]) => tag), BOUNDARY];
    for (let i = 1; i < tags.length; i++) add(`t:${tags[i - 1]}\t${tags[i]}`);
    for (const [word, tag] of sentence) add(`w:${word}\t${tag}`);
  }
  return [...counts].flatMap(([key, count]) => (count > 1 || key.startsWith('t:') ? `${key}\t${count}` : [])).sort();
}
