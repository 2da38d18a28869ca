import { dataLines, type DataFile } from '../text/data-file.ts';

export type TaggedSentence = readonly (readonly [word: string, tag: string])[];

/** A word with the tags that a lexicon allows it, each with its prior probability. */
export interface TaggerInput {
  word: string;
  /** Absent or empty: any tag that the word or its ending was seen with. */
  candidates?: ReadonlyMap<string, number>;
  /** The lexicon only guessed, so the word's ending has a say. */
  guessed?: boolean;
}

const BOUNDARY = '|';
const LONGEST_SUFFIX = 4;
/** Unknown words behave like rare ones, so only those teach suffixes. */
const RARE = 5;
/** How many sightings weigh as much as the estimate that they refine. */
const PRIOR_COUNT = 3;
const TRANSITION_PRIOR_COUNT = 20;

/**
 * The counts of a model as lines of `event, tag, count`, where an event is `w:word`, `s:suffix` or `t:tag tag`.
 * With `shapeOf`, suffixes are counted apart for each shape of word, such as the capitalised.
 */
export function countTags(
  sentences: readonly TaggedSentence[],
  shapeOf: (word: string) => string = () => '',
): string[] {
  const counts = new Map<string, number>();
  const add = (key: string): void => void counts.set(key, (counts.get(key) ?? 0) + 1);
  const frequency = new Map<string, number>();
  for (const [word] of sentences.flat()) frequency.set(word, (frequency.get(word) ?? 0) + 1);
  for (const sentence of sentences) {
    const tags = [BOUNDARY, BOUNDARY, ...sentence.map(([, tag]) => tag), BOUNDARY];
    for (let i = 2; i < tags.length; i++) add(`t:${tags[i - 2]} ${tags[i - 1]}\t${tags[i]}`);
    for (const [word, tag] of sentence) {
      if (frequency.get(word)! > 1) add(`w:${word}\t${tag}`);
      if (frequency.get(word)! > RARE) continue;
      for (let length = 0; length <= Math.min(LONGEST_SUFFIX, word.length - 1); length++) {
        add(`s:${shapeOf(word)}${word.slice(word.length - length)}\t${tag}`);
      }
    }
  }
  return [...counts].flatMap(([key, count]) => (count > 1 || !key.startsWith('s:') ? `${key}\t${count}` : [])).sort();
}

const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);

/** A trigram hidden Markov model, with suffix guesses for unknown words. */
export class Tagger {
  private readonly events = new Map<string, Map<string, number>>();
  private readonly tags: string[];
  private readonly tagProbabilities: number[];
  /** P(c | a, b) at `(a * size + b) * size + c`. */
  private readonly transitions: Float32Array;

  constructor(file: DataFile) {
    const trigrams: [string[], number][] = [];
    for (const line of dataLines(file)) {
      const [event, tag, count] = line.text.split('\t');
      if (!(Number(count) > 0)) line.fail('expected an event, a tag and a count');
      if (event.startsWith('t:')) trigrams.push([[...event.slice(2).split(' '), tag], Number(count)]);
      else this.events.set(event, (this.events.get(event) ?? new Map<string, number>()).set(tag, Number(count)));
    }
    // The last place is for tags that training never saw.
    this.tags = [...new Set([BOUNDARY, ...trigrams.map(([tags]) => tags[2])]), ''];
    const size = this.tags.length;
    const counts = [1, 2, 3].map((order) => new Float32Array(size ** order));
    for (const [tags, count] of trigrams) {
      const index = tags.reduce((at, tag) => at * size + this.id(tag), 0);
      for (const level of counts) level[index % level.length] += count;
    }
    const smooth = (lower: Float32Array, level: Float32Array): Float32Array => {
      const totals = new Float32Array(level.length / size);
      level.forEach((count, i) => (totals[Math.floor(i / size)] += count));
      return level.map(
        (count, i) =>
          (count + TRANSITION_PRIOR_COUNT * lower[i % lower.length]) /
          (totals[Math.floor(i / size)] + TRANSITION_PRIOR_COUNT),
      );
    };
    const unigrams = smooth(new Float32Array([1 / size]), counts[0]);
    this.tagProbabilities = [...unigrams];
    this.transitions = smooth(smooth(unigrams, counts[1]), counts[2]);
  }

  /** For each word, the probability of each of its tags given the whole sentence. */
  posteriors(words: readonly TaggerInput[]): Map<string, number>[] {
    const boundary = [{ tag: BOUNDARY, id: 0, emission: 1 }];
    const columns = [boundary, boundary, ...words.map((word) => this.emissions(word)), boundary];
    const size = this.tags.length;
    // A state at column i is a pair of tags, indexed as previous * columns[i].length + present.
    const forward = columns.map((column, i) => new Float64Array(column.length * (columns[i - 1]?.length ?? 1)));
    const backward = forward.map((states) => new Float64Array(states.length));
    const eachStep = (i: number, visit: (from: number, to: number, weight: number) => void): void => {
      const [first, second, third] = [columns[i - 2], columns[i - 1], columns[i]];
      for (let a = 0; a < first.length; a++) {
        for (let b = 0; b < second.length; b++) {
          const row = (first[a].id * size + second[b].id) * size;
          for (let c = 0; c < third.length; c++) {
            visit(a * second.length + b, b * third.length + c, this.transitions[row + third[c].id] * third[c].emission);
          }
        }
      }
    };
    forward[1][0] = 1;
    for (let i = 2; i < columns.length; i++) {
      eachStep(i, (from, to, weight) => (forward[i][to] += forward[i - 1][from] * weight));
      normalize(forward[i]);
    }
    backward.at(-1)!.fill(1);
    for (let i = columns.length - 1; i > 2; i--) {
      eachStep(i, (from, to, weight) => (backward[i - 1][from] += backward[i][to] * weight));
      normalize(backward[i - 1]);
    }
    return words.map((_, position) => {
      const column = columns[position + 2];
      const shares = new Float64Array(column.length);
      forward[position + 2].forEach(
        (value, state) => (shares[state % column.length] += value * backward[position + 2][state]),
      );
      normalize(shares);
      return new Map(column.map(({ tag }, i) => [tag, shares[i]]));
    });
  }

  /** How often a word was seen with each tag. */
  sightings(word: string): ReadonlyMap<string, number> | undefined {
    return this.events.get(`w:${word}`);
  }

  private id(tag: string): number {
    const id = this.tags.indexOf(tag);
    return id < 0 ? this.tags.length - 1 : id;
  }

  /** P(word | tag), up to a factor that is the same for all tags. */
  private emissions({ word, candidates, guessed }: TaggerInput): { tag: string; id: number; emission: number }[] {
    const seen = this.sightings(word);
    let priors = candidates ?? new Map<string, number>();
    if (priors.size === 0 || guessed) {
      const bySuffix = this.guess(word);
      const allowed =
        priors.size > 0
          ? [...priors]
          : [...new Set([...bySuffix.keys(), ...(seen?.keys() ?? [])])].map((tag) => [tag, 1] as const);
      priors = new Map(allowed.map(([tag, prior]) => [tag, prior * (bySuffix.get(tag) ?? 1e-3)]));
    }
    const total = sum(priors.values());
    return Array.from(priors, ([tag, prior]) => {
      const id = this.id(tag);
      return { tag, id, emission: ((seen?.get(tag) ?? 0) + (PRIOR_COUNT * prior) / total) / this.tagProbabilities[id] };
    });
  }

  /** P(tag | ending), each longer ending refining the shorter. */
  guess(word: string, shape = ''): Map<string, number> {
    const estimate = new Map([...(this.events.get(`s:${shape}`)?.keys() ?? [])].map((tag) => [tag, 0]));
    for (let length = 0; length <= Math.min(LONGEST_SUFFIX, word.length); length++) {
      const counts = this.events.get(`s:${shape}${word.slice(word.length - length)}`);
      if (!counts) break;
      const total = sum(counts.values()) + PRIOR_COUNT;
      for (const [tag, shorter] of estimate)
        estimate.set(tag, ((counts.get(tag) ?? 0) + PRIOR_COUNT * shorter) / total);
    }
    return estimate;
  }
}

function normalize(values: Float64Array): void {
  let total = 0;
  for (const value of values) total += value;
  for (let i = 0; i < values.length; i++) values[i] /= total;
}
