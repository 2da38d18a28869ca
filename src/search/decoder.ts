import { byStart, edgeScore, type Chart, type Edge } from '../chart/chart.ts';
import type { Choice, Cues, Rendering, Sequence, Slot } from '../chart/rendering.ts';
import type { CueWeights, Weights } from '../chart/weights.ts';
import { Beam, join, ofWords, steps, wrap, type Derivation, type Placed, type WordScorer } from './derivation.ts';
import type { WordModel } from './language-model.ts';

export const MODEL_WEIGHT = 'language-model';
export const WORD_BONUS = 'words';
/** A back-off model hardly minds "to to", so the same word twice has a weight of its own. */
export const REPETITION = 'repetition';

const INNER_WIDTH = 3;
const OUTER_WIDTH = 5;
/** In nats of the language model: what falls this far behind the best is dropped. */
const MARGIN = 8;
/** The most that a seam is assumed to improve on the sum of its sides, in nats. */
const SEAM_GAIN = 7;

/** Steers the search toward or away from a known translation, for tuning. */
export interface Guide {
  ofWord: WordScorer;
  ofOption(placed: Placed): number;
  /** The most that `ofWord` can add at a seam. */
  slack: number;
}

/** A slot of the finished translation. */
export interface Piece extends Placed {
  edge: Edge;
}

export function piecesOf(derivation: Derivation): Piece[] {
  const pieces: Piece[] = [];
  let edge: Edge | undefined;
  for (const step of steps(derivation)) {
    if ('rendering' in step) edge = step;
    else if ('slot' in step) pieces.push({ ...step, edge: edge! });
  }
  return pieces;
}

/** A beam search for the best cover and the best choices within its edges. One decoder serves one segment. */
export class Decoder {
  readonly scorer: WordScorer;
  private readonly known = new Map<Rendering, readonly Derivation[]>();
  private readonly cueWeights = new Map<Cues, CueWeights>();
  private readonly margin: number;
  private readonly slack: number;

  constructor(
    readonly weights: Weights,
    readonly model: WordModel,
    private readonly guide?: Guide,
  ) {
    const weight = weights.get(MODEL_WEIGHT);
    const bonus = weights.get(WORD_BONUS);
    const repetition = weights.get(REPETITION);
    const plain: WordScorer = (first, second, word) =>
      weight * model.logProbability(first, second, word) + (word === second ? bonus + repetition : bonus);
    this.scorer = guide
      ? (first, second, word) => plain(first, second, word) + guide.ofWord(first, second, word)
      : plain;
    this.margin = MARGIN * Math.abs(weight) + (guide?.slack ?? 0);
    this.slack = SEAM_GAIN * Math.abs(weight) + (guide?.slack ?? 0);
  }

  /** The best translations of a rendering out of context, best first. */
  derive(rendering: Rendering): readonly Derivation[] {
    let derivations = this.known.get(rendering);
    if (!derivations) {
      if (rendering.kind === 'slot') derivations = this.deriveSlot(rendering);
      else if (rendering.kind === 'sequence') derivations = this.deriveSequence(rendering);
      else derivations = this.deriveChoice(rendering);
      this.known.set(rendering, derivations);
    }
    return derivations;
  }

  /** The best translation of the whole chart. */
  search(chart: Chart): Derivation {
    const beams = Array.from({ length: chart.size + 1 }, () => new Beam(OUTER_WIDTH, this.margin));
    beams[0].add(this.opening());
    byStart(chart.size, chart.edges).forEach((edges, start) => {
      const byEnd = new Map<number, Beam>();
      for (const edge of edges) {
        if (edge.quality === 0) continue;
        let rivals = byEnd.get(edge.end);
        if (!rivals) byEnd.set(edge.end, (rivals = new Beam(OUTER_WIDTH, this.margin)));
        for (const derivation of this.deriveEdge(edge)) rivals.add(derivation);
      }
      for (const [end, rivals] of byEnd) this.extend(beams[start].items, rivals.items, beams[end]);
    });
    return this.close(beams[chart.size].items);
  }

  /** The best translation of a given cover, in the given order. */
  follow(cover: readonly Edge[]): Derivation {
    let items = [this.opening()];
    for (const edge of cover) items = this.extend(items, this.deriveEdge(edge), new Beam(OUTER_WIDTH, this.margin));
    return this.close(items);
  }

  /** Remembered, since all the renderings of a word or an analysis share their cues. */
  private readonly ofCues = (cues: Cues): CueWeights => {
    let found = this.cueWeights.get(cues);
    if (!found) this.cueWeights.set(cues, (found = this.weights.ofCues(cues)));
    return found;
  };

  private opening(): Derivation {
    // Twice, so that every hypothesis has the same first two words and differs only by its last.
    return ofWords([this.model.start, this.model.start], 0, () => 0);
  }

  private close(items: readonly Derivation[]): Derivation {
    return this.extend(items, [ofWords([this.model.end], 0, this.scorer)], new Beam(1, Infinity))[0];
  }

  private deriveEdge(edge: Edge): Derivation[] {
    const score = edgeScore(edge, this.weights) * (edge.end - edge.start);
    return this.derive(edge.rendering).map((derivation) => wrap(derivation, edge, score));
  }

  private deriveSlot(slot: Slot): Derivation[] {
    const scores = this.weights.ofOptions(slot, this.ofCues);
    if (this.guide) slot.options.forEach((option, i) => (scores[i] += this.guide!.ofOption({ slot, option })));
    const floor = Math.max(...scores) - this.margin;
    const beam = new Beam(OUTER_WIDTH, this.margin);
    slot.options.forEach((option, i) => {
      if (scores[i] >= floor)
        beam.add(ofWords(this.model.encode(option.text), scores[i], this.scorer, { slot, option }));
    });
    return beam.items;
  }

  private deriveChoice({ branches }: Choice): Derivation[] {
    const beam = new Beam(INNER_WIDTH, this.margin);
    for (const branch of branches) for (const derivation of this.derive(branch)) beam.add(derivation);
    return beam.items;
  }

  private deriveSequence(sequence: Sequence): Derivation[] {
    let items = sequence.parts.length > 0 ? this.derive(sequence.parts[0]) : [ofWords([], 0, this.scorer)];
    for (let i = 1; i < sequence.parts.length; i++) {
      items = this.extend(items, this.derive(sequence.parts[i]), new Beam(INNER_WIDTH, this.margin));
    }
    const score = this.weights.ofSequence(sequence, this.ofCues);
    return items.map((item) => wrap(item, sequence, score));
  }

  private extend(lefts: readonly Derivation[], rights: readonly Derivation[], beam: Beam): Derivation[] {
    for (const left of lefts) {
      for (const right of rights) {
        if (left.score + right.score + this.slack < beam.floor) break;
        beam.add(join(left, right, this.scorer));
      }
    }
    return beam.items;
  }
}
