// One direction of the alignment model: each observed word comes from one state, a word of the other
// side, or from none. Matrices have a row for each observed word and a column for each state.

/** Longer units are not aligned. Positions then fit in a byte. */
export const LONGEST_UNIT = 255;

const TENSION = 1.5;
const PRIOR_STEPS = 64;
const PRIORS = Float64Array.from({ length: PRIOR_STEPS + 1 }, (_, step) => Math.exp((-TENSION * step) / PRIOR_STEPS));
/** The weight of coming from no word, against a translation probability. */
export const UNALIGNED = 2e-4;
/** Each further word that a jump passes makes it this much as likely. */
const DECAY = 0.5;
/** The share of jumps that may land anywhere. */
const FAR = 0.2;
/** With more trust in word order than this, the model would sooner mistranslate two words than cross their links. */
const MOST_ADVANCE = 0.4;

/** fast_align's preference for words at the same relative place, given the difference of places. */
export const diagonalPrior = (distance: number): number => PRIORS[(Math.abs(distance) * PRIOR_STEPS) | 0];

/** How often the next observed word comes from the same state, and from the next one. The rest are jumps. */
export interface Transitions {
  stay: number;
  advance: number;
}

const arrivals = new Float64Array(LONGEST_UNIT * LONGEST_UNIT);
const scales = new Float64Array(LONGEST_UNIT);
const belief = new Float64Array(LONGEST_UNIT);
const future = new Float64Array(LONGEST_UNIT);
const moved = new Float64Array(LONGEST_UNIT);

/**
 * One transition, from `belief` to `moved`; `step` is 1 forward in time and -1 backward. Jumps decay
 * geometrically, so two sweeps do the work of a matrix product.
 */
function move(states: number, { stay, advance }: Transitions, step: number): void {
  const jump = 1 - stay - advance;
  const near = (jump * (1 - FAR) * (1 - DECAY)) / 2;
  let total = 0;
  for (let i = 0, carried = 0; i < states; i++) {
    moved[i] = near * carried + stay * belief[i] + (step > 0 && i > 0 ? advance * belief[i - 1] : 0);
    carried = carried * DECAY + belief[i];
    total += belief[i];
  }
  const far = (jump * FAR * total) / states;
  for (let i = states - 1, carried = 0; i >= 0; i--) {
    moved[i] += far + near * carried + (step < 0 && i + 1 < states ? advance * belief[i + 1] : 0);
    carried = carried * DECAY + belief[i];
  }
}

/** Turns emission weights into posteriors in place (forward-backward). An unaligned word leaves the state as it was. */
export function markovPosteriors(matrix: Float64Array, words: number, states: number, transitions: Transitions): void {
  for (let i = 0; i < states; i++) belief[i] = i === 0 ? 0.5 : 0.5 / states;
  for (let j = 0, row = 0; j < words; j++, row += states) {
    move(states, transitions, 1);
    let total = 0;
    for (let i = 0; i < states; i++) {
      arrivals[row + i] = moved[i] * matrix[row + i];
      total += belief[i] = arrivals[row + i] + UNALIGNED * belief[i];
    }
    const scale = (scales[j] = 1 / total);
    for (let i = 0; i < states; i++) belief[i] *= scale;
  }
  future.fill(1, 0, states);
  for (let j = words - 1, row = j * states; j >= 0; j--, row -= states) {
    const scale = scales[j];
    for (let i = 0; i < states; i++) {
      belief[i] = matrix[row + i] * future[i];
      matrix[row + i] = arrivals[row + i] * future[i] * scale;
    }
    move(states, transitions, -1);
    for (let i = 0; i < states; i++) future[i] = (moved[i] + UNALIGNED * future[i]) * scale;
  }
}

/** The likeliest state of each word, or -1 where none is likely enough. */
export function bestStates(matrix: Float64Array, words: number, states: number, least: number): number[] {
  const best: number[] = [];
  for (let row = 0; row < words * states; row += states) {
    let state = 0;
    for (let i = 1; i < states; i++) if (matrix[row + i] > matrix[row + state]) state = i;
    best.push(matrix[row + state] >= least ? state : -1);
  }
  return best;
}

/** Counts the kinds of transition in best paths. */
export class TransitionCounter {
  private stay = 2;
  private advance = 10;
  private total = 20;

  add(path: readonly number[]): void {
    let previous = -1;
    for (const state of path) {
      if (state < 0) continue;
      if (state === previous) this.stay++;
      if (state === previous + 1) this.advance++;
      this.total++;
      previous = state;
    }
  }

  estimate(): Transitions {
    return { stay: this.stay / this.total, advance: Math.min(MOST_ADVANCE, this.advance / this.total) };
  }
}
