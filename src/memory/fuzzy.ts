import { StringTable } from '../text/string-table.ts';
import type { Token } from '../text/tokens.ts';
import { unitCount, unitText, type SideArrays, type Tokenizer } from './corpus.ts';
import {
  areInflections,
  EditDistance,
  INFLECTION,
  kindOf,
  leastStem,
  LONGEST_ENDING,
  MARK,
  matchPercent,
  NUMBER,
  percentOf,
  replacementCost,
  WEIGHTS,
  WORD,
} from './match-score.ts';
import type { PostingArrays } from './postings.ts';
import { wordsWithPrefix } from './vocabulary.ts';

export interface FuzzyMatch {
  unit: number;
  percent: number;
}

export const LEAST_PERCENT = 50;
/** A look-up fills at most this many cells of edit distance tables, the likeliest units first. */
const CELLS = 3_000_000;
/** Comparing spellings takes about this many times as long as comparing word numbers. */
const SPELLING_WORK = 12;

/** A word with more occurrences than this may be assumed to be in every unit, for this far below the least percentage. */
const COMMON = 8000;
const ASSUMED_BELOW = 35;

/** A query in the terms of one vocabulary. */
interface Profile {
  weights: Uint8Array;
  /** How many tokens it has of each kind. */
  sizes: number[];
  /** The cost of putting a word in the place of each token, for the words that equal or resemble one. */
  costs: Map<number, Uint8Array>;
  /** The same for all other words, by kind. */
  usualCosts: Uint8Array[];
}

const weightOf = (sizes: ArrayLike<number>, at: number): number =>
  WEIGHTS[WORD] * sizes[at + WORD] + WEIGHTS[NUMBER] * sizes[at + NUMBER] + WEIGHTS[MARK] * sizes[at + MARK];

/**
 * Finds the units most like a text. The words that a unit shares with it, in any order, give a ceiling on its
 * score, and units are compared in the order of their ceilings until none that is left can win.
 */
export class FuzzyMatcher {
  private readonly words: StringTable;
  private shared: Uint32Array | undefined;

  constructor(
    private readonly side: SideArrays,
    private readonly postings: PostingArrays,
    private readonly tokenize: Tokenizer,
  ) {
    this.words = new StringTable(side.vocabulary);
  }

  find(text: string, limit: number, least = LEAST_PERCENT): FuzzyMatch[] {
    const tokens = this.tokenize(text);
    if (tokens.length === 0 || limit < 1) return [];
    const profile = this.profile(tokens);
    const candidates = this.candidates(profile, least);
    const identical = this.identical(text, candidates[100], limit);
    const best = Array.from(identical, (unit) => ({ unit, percent: 100 }));
    const edits = new EditDistance(profile.weights);
    const { starts } = this.side;
    let work = 0;
    for (let ceiling = 100; ceiling >= least && identical.size < limit; ceiling--) {
      for (const unit of candidates[ceiling]) {
        if (Math.min(99, ceiling) < least) break;
        if (identical.has(unit)) continue;
        const cells = tokens.length * (starts[unit + 1] - starts[unit]);
        if ((work += cells) > CELLS) return best;
        if (this.percentByKeys(profile, edits, unit) < least) continue;
        work += SPELLING_WORK * cells;
        const percent = Math.min(99, matchPercent(tokens, this.tokenize(unitText(this.side, unit))));
        if (percent < least) continue;
        best.splice(best.findLastIndex((match) => match.percent >= percent) + 1, 0, { unit, percent });
        if (best.length > limit) best.pop();
        if (best.length === limit) least = best[limit - 1].percent + 1;
      }
    }
    return best;
  }

  private identical(text: string, candidates: readonly number[], limit: number): Set<number> {
    const { bytes, offsets } = this.side.texts;
    const wanted = new TextEncoder().encode(text);
    const units = new Set<number>();
    for (const unit of candidates) {
      const start = offsets[unit];
      if (offsets[unit + 1] - start !== wanted.length || wanted.some((byte, i) => byte !== bytes[start + i])) continue;
      if (units.add(unit).size === limit) break;
    }
    return units;
  }

  private profile(tokens: readonly Token[]): Profile {
    const kinds = tokens.map(({ key }) => kindOf(key));
    const usualCosts = [WORD, NUMBER, MARK].map((other) =>
      Uint8Array.from(kinds, (kind) => replacementCost(kind, other)),
    );
    const costs = new Map<number, Uint8Array>();
    const note = (word: number, position: number, cost: number): void => {
      if (!costs.has(word)) costs.set(word, usualCosts[this.postings.kinds[word]].slice());
      costs.get(word)![position] = cost;
    };
    const sizes = [0, 0, 0];
    tokens.forEach(({ key, text }, position) => {
      sizes[kinds[position]]++;
      if (kinds[position] === WORD) for (const word of this.inflections(key)) note(word, position, INFLECTION);
      const same = this.words.indexOf(key || text);
      if (same >= 0) note(same, position, 0);
    });
    return { weights: Uint8Array.from(kinds, (kind) => WEIGHTS[kind]), sizes, costs, usualCosts };
  }

  private inflections(key: string): number[] {
    const { offsets } = this.side.vocabulary;
    const stem = Math.max(leastStem(key, 1), key.length - LONGEST_ENDING);
    if (stem > key.length) return [];
    const found: number[] = [];
    const { from, to } = wordsWithPrefix(this.words, key.slice(0, stem));
    for (let word = from; word < to; word++) {
      const length = offsets[word + 1] - offsets[word];
      // Lengths rule out most words without the cost of decoding them.
      const ending = Math.abs(length - key.length);
      if (ending > LONGEST_ENDING || leastStem(key, ending) > Math.min(length, key.length)) continue;
      if (this.postings.kinds[word] === WORD && areInflections(key, this.words.at(word))) found.push(word);
    }
    return found;
  }

  /** The units by their ceiling in percent, the latest first. */
  private candidates(profile: Profile, least: number): number[][] {
    const { shared, assumed } = this.countShared(profile, (weightOf(profile.sizes, 0) * (least - ASSUMED_BELOW)) / 100);
    const { sizes } = this.postings;
    const [words, numbers, marks] = profile.sizes;
    const ownWeight = weightOf(profile.sizes, 0);
    const candidates = Array.from({ length: 101 }, (): number[] => []);
    const needed = (least * ownWeight) / 100 - assumed - WEIGHTS[NUMBER] * numbers - WEIGHTS[MARK] * marks;
    for (let unit = shared.length - 1; unit >= 0; unit--) {
      if (shared[unit] < needed) continue;
      const at = 3 * unit;
      const weight = Math.max(ownWeight, weightOf(sizes, at));
      const most =
        Math.min(shared[unit] + assumed, WEIGHTS[WORD] * Math.min(words, sizes[at + WORD])) +
        WEIGHTS[NUMBER] * Math.min(numbers, sizes[at + NUMBER]) +
        WEIGHTS[MARK] * Math.min(marks, sizes[at + MARK]);
      if (100 * most >= least * weight) candidates[percentOf(weight - most, weight)].push(unit);
    }
    return candidates;
  }

  /**
   * For each unit, the most that its words can save of the cost of writing the query. Reading where the commonest
   * words stand takes longest and tells least, so up to `assumable` of the saving is granted to all units instead.
   */
  private countShared({ costs }: Profile, assumable: number): { shared: Uint32Array; assumed: number } {
    const { kinds, offsets, units } = this.postings;
    const shared = (this.shared ??= new Uint32Array(unitCount(this.side))).fill(0);
    const frequency = (word: number): number => offsets[word + 1] - offsets[word];
    let assumed = 0;
    for (const [word, row] of [...costs].sort(([a], [b]) => frequency(b) - frequency(a))) {
      if (kinds[word] !== WORD) continue;
      // A word's first occurrence in a unit takes the best place in the query, its second the next best.
      const savings = row
        .filter((cost) => cost < WEIGHTS[WORD])
        .sort()
        .map((cost) => WEIGHTS[WORD] - cost);
      const most = savings.reduce((a, b) => a + b, 0);
      if (frequency(word) > COMMON && assumed + most <= assumable) {
        assumed += most;
        continue;
      }
      for (let i = offsets[word], end = offsets[word + 1], previous = -1, repeat = 0; i < end; i++) {
        const unit = units[i];
        repeat = unit === previous ? repeat + 1 : 0;
        if (repeat < savings.length) shared[unit] += savings[repeat];
        previous = unit;
      }
    }
    return { shared, assumed };
  }

  /** The score if case made no difference. */
  private percentByKeys({ costs, usualCosts, sizes }: Profile, edits: EditDistance, unit: number): number {
    const { tokens, starts } = this.side;
    edits.reset();
    for (let at = starts[unit]; at < starts[unit + 1] - 1; at++) {
      const kind = this.postings.kinds[tokens[at]];
      edits.add(WEIGHTS[kind], costs.get(tokens[at]) ?? usualCosts[kind]);
    }
    return percentOf(edits.distance, Math.max(weightOf(sizes, 0), weightOf(this.postings.sizes, 3 * unit)));
  }
}
