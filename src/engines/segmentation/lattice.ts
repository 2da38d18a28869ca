import { byStart, type Span } from '../../chart/chart.ts';

/** A word with one tag: a state of the hidden Markov model. */
export interface State extends Span {
  tag: number;
  /** The log of P(word, tag). */
  score: number;
}

/** What follows what: P(b | a) / P(b) at `a * size + b`. Tag 0 is the edge of the segment. */
export interface Transitions {
  size: number;
  affinities: Float64Array;
}

export interface Decoding<Word extends State> {
  /** The likeliest path, by Viterbi's algorithm. */
  best: Word[];
  /** The probability of each state given the whole segment, by the forward-backward algorithm. */
  posteriors: Map<Word, number>;
}

/** Every position before `length` must have a state that starts there. */
export function decodeLattice<Word extends State>(
  length: number,
  states: readonly Word[],
  { size, affinities }: Transitions,
): Decoding<Word> {
  const starting = byStart(length, states);
  // Scores are taken relative to the best path without transitions, so that products stay in range.
  const level = new Float64Array(length + 1).fill(-Infinity, 1);
  for (const words of starting)
    for (const { start, end, score } of words) level[end] = Math.max(level[end], level[start] + score);
  const weight = ({ start, end, score }: State): number => Math.exp(level[start] + score - level[end]);

  // Cell `position * size + tag` is about the paths whose word with that tag ends at that position.
  const [forward, backward, viterbi] = [0, 1, 2].map(() => new Float64Array((length + 1) * size));
  const last = new Map<number, [word: Word, from: number]>();
  const arrivals = new Map<Word, number>();
  forward[0] = viterbi[0] = 1;
  for (const word of starting.flat()) {
    let [sum, most, from] = [0, 0, 0];
    for (let tag = 0, cell = word.start * size; tag < size; tag++, cell++) {
      const affinity = affinities[tag * size + word.tag];
      sum += forward[cell] * affinity;
      if (viterbi[cell] * affinity <= most) continue;
      most = viterbi[cell] * affinity;
      from = cell;
    }
    const [cell, own] = [word.end * size + word.tag, weight(word)];
    arrivals.set(word, sum * own);
    forward[cell] += sum * own;
    if (most * own <= viterbi[cell]) continue;
    viterbi[cell] = most * own;
    last.set(cell, [word, from]);
  }

  let [total, most, final] = [0, 0, 0];
  for (let tag = 0, cell = length * size; tag < size; tag++, cell++) {
    backward[cell] = affinities[tag * size];
    total += forward[cell] * backward[cell];
    if (viterbi[cell] * backward[cell] > most) [most, final] = [viterbi[cell] * backward[cell], cell];
  }
  for (let start = length - 1; start >= 0; start--) {
    for (const word of starting[start]) {
      const rest = weight(word) * backward[word.end * size + word.tag];
      for (let tag = 0; tag < size; tag++) backward[start * size + tag] += affinities[tag * size + word.tag] * rest;
    }
  }
  for (const [word, arrival] of arrivals) arrivals.set(word, (arrival * backward[word.end * size + word.tag]) / total);

  const best: Word[] = [];
  for (let step = last.get(final); step; step = last.get(step[1])) best.push(step[0]);
  return { best: best.reverse(), posteriors: arrivals };
}
