import type { Edge } from '../chart/chart.ts';
import type { Option, Sequence, Slot } from '../chart/rendering.ts';
import { NO_WORD } from './language-model.ts';

/** Scores a word after two others, weights included. */
export type WordScorer = (first: number, second: number, word: number) => number;

/** One translation of a stretch, with the words at its ends so that the model can score it beside another. */
export interface Derivation {
  score: number;
  first: number;
  second: number;
  penultimate: number;
  last: number;
  /** The part of `score` given to the first two words, which changes when words come before them. */
  openingScore: number;
  /** A choice made here, an arrangement or edge that wraps `left`, or nothing when two derivations are joined. */
  step: Placed | Sequence | Edge | undefined;
  left: Derivation | undefined;
  right: Derivation | undefined;
}

export interface Placed {
  slot: Slot;
  option: Option;
}

export function ofWords(words: readonly number[], score: number, scorer: WordScorer, step?: Placed): Derivation {
  let penultimate = NO_WORD;
  let last = NO_WORD;
  let openingScore = 0;
  for (let i = 0; i < words.length; i++) {
    const wordScore = scorer(penultimate, last, words[i]);
    score += wordScore;
    if (i < 2) openingScore += wordScore;
    penultimate = last;
    last = words[i];
  }
  const first = words.length > 0 ? words[0] : NO_WORD;
  const second = words.length > 1 ? words[1] : NO_WORD;
  return { score, first, second, penultimate, last, openingScore, step, left: undefined, right: undefined };
}

export function wrap(left: Derivation, step: Sequence | Edge, bonus: number): Derivation {
  const { first, second, penultimate, last, openingScore } = left;
  return { score: left.score + bonus, first, second, penultimate, last, openingScore, step, left, right: undefined };
}

export function join(left: Derivation, right: Derivation, scorer: WordScorer): Derivation {
  let score = left.score + right.score;
  let { first, second, penultimate, last, openingScore } = left.first === NO_WORD ? right : left;
  if (left.first !== NO_WORD && right.first !== NO_WORD) {
    const seam = scorer(left.penultimate, left.last, right.first);
    score += seam - right.openingScore;
    if (right.second !== NO_WORD) score += scorer(left.last, right.first, right.second);
    if (second === NO_WORD) {
      second = right.first;
      openingScore += seam;
    }
    first = left.first;
    penultimate = right.second === NO_WORD ? left.last : right.penultimate;
    last = right.last;
  }
  return { score, first, second, penultimate, last, openingScore, step: undefined, left, right };
}

/** The steps in target order; a wrapping step comes before what it wraps. */
export function* steps(root: Derivation): Generator<Placed | Sequence | Edge> {
  // A stack, since a 2,000-word sentence is too deep for recursion.
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.step) yield next.step;
    if (next.right) pending.push(next.right);
    if (next.left) pending.push(next.left);
  }
}

/** The best few derivations, best first. Of two with the same end words only the better can win, so it alone stays. */
export class Beam {
  readonly items: Derivation[] = [];

  constructor(
    private readonly width: number,
    private readonly margin: number,
  ) {}

  /** A score at or below this cannot enter. */
  get floor(): number {
    const { items } = this;
    if (items.length === 0) return -Infinity;
    return items.length === this.width ? items[this.width - 1].score : items[0].score - this.margin;
  }

  add(item: Derivation): void {
    if (item.score <= this.floor) return;
    const { items } = this;
    let at = 0;
    while (at < items.length && !sameEnds(items[at], item)) at++;
    if (at < items.length && items[at].score >= item.score) return;
    if (at === this.width) at--;
    for (; at > 0 && items[at - 1].score < item.score; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

const sameEnds = (a: Derivation, b: Derivation): boolean =>
  a.last === b.last && a.penultimate === b.penultimate && a.first === b.first && a.second === b.second;
