// Translation edit rate (Snover et al. 2006). Finding the best shifts is NP-hard, so the figure depends on the
// search: the limits and the order of ties here are those of Tercom and sacreBLEU.
import { splitAtSpaces } from './tokenizers.ts';

const MAX_SHIFT_LENGTH = 10;
const MAX_SHIFT_DISTANCE = 50;
const MAX_CANDIDATES = 1000;
const BEAM = 25;
const OUTSIDE_BEAM = 1 << 28;

interface Alignment {
  /** For each reference word, the hypothesis word that it faces or follows. */
  positions: number[];
  hypothesisErrors: boolean[];
  referenceErrors: boolean[];
}

interface Shift {
  start: number;
  length: number;
  target: number;
}

/** Word edit distance to one reference, within a beam about the diagonal, for hypotheses of one length. */
class BeamDistance {
  private readonly reference: number[];
  private readonly rows: Int32Array[];

  constructor(reference: number[], hypothesisLength: number) {
    this.reference = reference;
    this.rows = Array.from({ length: hypothesisLength + 1 }, () =>
      new Int32Array(reference.length + 1).fill(OUTSIDE_BEAM),
    );
    this.rows[0] = this.rows[0].map((_, j) => j);
  }

  measure(hypothesis: number[]): number {
    const { reference, rows } = this;
    const ratio = reference.length / hypothesis.length;
    const beam = BEAM < ratio / 2 ? Math.ceil(ratio / 2 + BEAM) : BEAM;
    for (let i = 1; i <= hypothesis.length; i++) {
      const above = rows[i - 1];
      const row = rows[i];
      const diagonal = Math.floor(i * ratio);
      const end = i === hypothesis.length ? row.length : Math.min(row.length, diagonal + beam);
      if (diagonal <= beam) row[0] = above[0] + 1;
      for (let j = Math.max(1, diagonal - beam); j < end; j++) {
        const substitution = hypothesis[i - 1] === reference[j - 1] ? 0 : 1;
        row[j] = Math.min(above[j - 1] + substitution, above[j] + 1, row[j - 1] + 1);
      }
    }
    return rows[hypothesis.length][reference.length];
  }

  /** The alignment of the hypothesis that was measured last. */
  align(hypothesis: number[]): Alignment {
    const { reference, rows } = this;
    const positions = reference.map(() => -1);
    const hypothesisErrors = hypothesis.map(() => true);
    const referenceErrors = reference.map(() => true);
    for (let i = hypothesis.length, j = reference.length; i > 0 && j > 0;) {
      const differs = hypothesis[i - 1] !== reference[j - 1];
      if (rows[i][j] === rows[i - 1][j - 1] + Number(differs)) {
        positions[--j] = --i;
        hypothesisErrors[i] = referenceErrors[j] = differs;
      } else if (rows[i][j] === rows[i - 1][j] + 1) i--;
      else positions[--j] = i - 1;
    }
    return { positions, hypothesisErrors, referenceErrors };
  }
}

/** Moves of a wrong stretch of the hypothesis to where the reference has the same words and lacks them. */
function* candidateShifts(hypothesis: number[], reference: number[], alignment: Alignment): Generator<Shift> {
  const { positions, hypothesisErrors, referenceErrors } = alignment;
  for (let start = 0; start < hypothesis.length; start++) {
    const last = Math.min(reference.length - 1, start + MAX_SHIFT_DISTANCE);
    for (let match = Math.max(0, start - MAX_SHIFT_DISTANCE); match <= last; match++) {
      const longest = Math.min(MAX_SHIFT_LENGTH, hypothesis.length - start, reference.length - match);
      for (let length = 1; length <= longest; length++) {
        if (hypothesis[start + length - 1] !== reference[match + length - 1]) break;
        if (!hypothesisErrors.slice(start, start + length).includes(true)) continue;
        if (!referenceErrors.slice(match, match + length).includes(true)) continue;
        if (start <= positions[match] && positions[match] < start + length) continue;
        const targets = Array.from({ length: length + 1 }, (_, k) => (positions[match + k - 1] ?? -1) + 1);
        for (const target of new Set(targets)) yield { start, length, target };
      }
    }
  }
}

function shifted(words: number[], { start, length, target }: Shift): number[] {
  const result = words.slice();
  const moved = result.splice(start, length);
  result.splice(target > start + length ? target - length : target, 0, ...moved);
  return result;
}

function countEdits(hypothesis: number[], reference: number[]): number {
  const distance = new BeamDistance(reference, hypothesis.length);
  for (let shifts = 0, candidates = 0, words = hypothesis; ; shifts++) {
    const unshifted = distance.measure(words);
    let best: (Shift & { edits: number }) | undefined;
    for (const shift of candidateShifts(words, reference, distance.align(words))) {
      if (++candidates >= MAX_CANDIDATES) return shifts + unshifted;
      const edits = distance.measure(shifted(words, shift));
      const order =
        best &&
        (edits - best.edits || best.length - shift.length || shift.start - best.start || shift.target - best.target);
      if (order === undefined || order < 0) best = { ...shift, edits };
    }
    if (!best || best.edits >= unshifted) return shifts + unshifted;
    words = shifted(words, best);
  }
}

/** The edits, and the words of the reference. Case is ignored, and words are split at spaces only. */
export function terStatistics(hypothesis: string, reference: string): number[] {
  const ids = new Map<string, number>();
  const encode = (text: string): number[] =>
    splitAtSpaces(text.toLowerCase()).map((word) => ids.get(word) ?? ids.set(word, ids.size).size - 1);
  const referenceWords = encode(reference);
  return [countEdits(encode(hypothesis), referenceWords), referenceWords.length];
}

/** TER of summed statistics, on a scale of 100. Lower is better. */
export function terScore([edits, referenceWords]: readonly number[]): number {
  if (referenceWords > 0) return (100 * edits) / referenceWords;
  return edits > 0 ? 100 : 0;
}
