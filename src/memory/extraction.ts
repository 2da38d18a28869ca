import type { ExampleBaseArrays } from './building.ts';
import { unitAt } from './corpus.ts';
import { sourceOf, targetOf } from './links.ts';

/** A source phrase in one unit, and the target words that its links lead to. Positions are within the unit. */
export interface Projection {
  unit: number;
  sourceStart: number;
  /** Equal when the phrase has no link. */
  start: number;
  end: number;
  /** No word of `start`..`end` is linked outside the phrase (Koehn et al. 2003). */
  consistent: boolean;
  /** How many unlinked target words lie just before and just after. */
  freeBefore: number;
  freeAfter: number;
  /** How many of the links just before the phrase, and just after it, its translation has passed. */
  passedBefore: number;
  passedAfter: number;
}

/** Undefined if the unit was not aligned. */
export function project(
  { corpus, alignment }: ExampleBaseArrays,
  position: number,
  length: number,
): Projection | undefined {
  const unit = unitAt(corpus.source, position);
  const { links, offsets } = alignment;
  const first = offsets[unit];
  const last = offsets[unit + 1];
  if (first === last) return undefined;
  const sourceStart = position - corpus.source.starts[unit];
  const targetLength = corpus.target.starts[unit + 1] - corpus.target.starts[unit] - 1;
  let from = first;
  while (from < last && sourceOf(links[from]) < sourceStart) from++;
  let to = from;
  let start = targetLength;
  let end = 0;
  for (; to < last && sourceOf(links[to]) < sourceStart + length; to++) {
    start = Math.min(start, targetOf(links[to]));
    end = Math.max(end, targetOf(links[to]) + 1);
  }
  if (from === to) start = 0;
  let consistent = true;
  let freeBefore = start;
  let freeAfter = targetLength - end;
  for (let k = first; k < last; k++) {
    if (k >= from && k < to) continue;
    const target = targetOf(links[k]);
    if (target < start) freeBefore = Math.min(freeBefore, start - target - 1);
    else if (target >= end) freeAfter = Math.min(freeAfter, target - end);
    else consistent = false;
  }
  let passedBefore = 0;
  let passedAfter = 0;
  while (from < to && from - passedBefore > first && targetOf(links[from - passedBefore - 1]) >= end) passedBefore++;
  while (to + passedAfter < last && targetOf(links[to + passedAfter]) < start) passedAfter++;
  return { unit, sourceStart, start, end, consistent, freeBefore, freeAfter, passedBefore, passedAfter };
}

/** The occurrences that gave the same target words. */
export interface Tally {
  /** An occurrence shares its count of 1 among the ways to read it. */
  count: number;
  /** The part of the count in which the phrase was consistent with the links. */
  consistent: number;
  /** The occurrence whose spelling is used, with the extent of this translation. */
  example: Projection;
  units: number[];
}

/** How many unlinked neighbours a translation may take on at each end, and the share that each leaves it. */
const EXTENSION = 2;
const EXTENSION_SHARE = 0.6;
/** What an occurrence counts if its target words are linked elsewhere too. */
const INCONSISTENT = 0.15;
const UNITS_KEPT = 4;
/** A translation this much rarer than the commonest is noise from the alignment. */
const RAREST = 0.035;

/** Counts the translations of one phrase. */
export class TranslationCounter {
  private readonly tallies = new Map<number, Tally & { spelling: number; lead: number }>();

  /** `wordAt` and `spellingAt` number the target tokens of the occurrence. */
  add(found: Projection, length: number, wordAt: (j: number) => number, spellingAt: (j: number) => number): void {
    const { start, end, consistent } = found;
    if (start === end ? length > 2 : end - start > (consistent ? 3 * length + 4 : length + 1)) return;
    const extensible = consistent && start < end;
    const before = extensible ? Math.min(EXTENSION, found.freeBefore) : 0;
    const after = extensible ? Math.min(EXTENSION, found.freeAfter) : 0;
    const shares = (free: number): number => (1 - EXTENSION_SHARE ** (free + 1)) / (1 - EXTENSION_SHARE);
    const whole = (consistent ? 1 : INCONSISTENT) / (shares(before) * shares(after));
    for (let from = start - before; from <= start; from++) {
      for (let to = end; to <= end + after; to++) {
        const count = whole * EXTENSION_SHARE ** (start - from + to - end);
        this.count(found, from, to, count, hash(from, to, wordAt), hash(from, to, spellingAt));
      }
    }
  }

  /** Commonest first. */
  best(limit: number): Tally[] {
    const tallies = [...this.tallies.values()].sort((a, b) => b.count - a.count);
    return tallies.slice(0, limit).filter(({ count }) => count >= RAREST * tallies[0].count);
  }

  private count(found: Projection, start: number, end: number, count: number, words: number, spelling: number): void {
    let tally = this.tallies.get(words);
    if (!tally) {
      tally = { count: 0, consistent: 0, example: found, units: [], spelling, lead: 0 };
      this.tallies.set(words, tally);
    }
    tally.count += count;
    if (found.consistent) tally.consistent += count;
    if (tally.units.length < UNITS_KEPT) tally.units.push(found.unit);
    // The Boyer-Moore vote finds the spelling of the majority without a count for each.
    if (tally.lead === 0) {
      tally.example = { ...found, start, end };
      tally.spelling = spelling;
    }
    tally.lead += tally.spelling === spelling ? 1 : -1;
  }
}

/** Among the few hundred translations of one phrase, a clash is a chance in thousands and costs only a count. */
function hash(from: number, to: number, valueAt: (j: number) => number): number {
  let result = 0;
  for (let j = from; j < to; j++) result = Math.imul((result ^ (result >>> 15)) + valueAt(j), 0x9e3779b1);
  return result >> 1;
}
