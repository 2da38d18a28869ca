import { isWord } from '../../text/tokens.ts';
import type { Lattice, Offer } from './lattice.ts';
import settings from './settings.json' with { type: 'json' };

/** A word of an offer, with the probability that the translator comes to it next. */
export interface Step {
  offer: Offer;
  index: number;
  mass: number;
}

const LEAST_MASS = 1e-5;
/** In places. It bounds the work for a very long segment. */
const FARTHEST = 40;
/** Two words with this many first letters in common are taken for forms of one. */
export const KIN_LETTERS = 5;

/**
 * How far through the source the typed words have come: a hidden Markov model over the lattice, which sums all
 * the ways to explain them. A word that no edge offers is an insertion or a replacement, so it never loses its way.
 */
export class Progress {
  private constructor(
    private readonly lattice: Lattice,
    /** The probability that each place is the next, when no offer is half typed. */
    private readonly positions: Float64Array,
    private readonly unfinished: readonly Step[],
    /** The probability that each place has been translated. */
    readonly translated: Float64Array,
  ) {}

  static start(lattice: Lattice): Progress {
    const { length } = lattice.places;
    return new Progress(lattice, new Float64Array(length + 1).fill(1, 0, 1), [], new Float64Array(length));
  }

  /** The likeliest next place. */
  get position(): number {
    const positions = this.settled(1);
    return positions.indexOf(Math.max(...positions));
  }

  steps(): Step[] {
    const arrivals = this.arrivals();
    const steps = this.unfinished.map((step) => ({ ...step, mass: step.mass * settings.continuation }));
    for (const offer of this.lattice.offers) {
      const mass = arrivals[offer.first] * offer.probability;
      if (mass < LEAST_MASS) continue;
      offer.words.forEach((_, index) =>
        steps.push({ offer, index, mass: index === 0 ? mass : mass * settings.midPhrase }),
      );
    }
    return steps;
  }

  /** `steps` are this progress's own, and `chance` is the language model's probability of the word. */
  after(key: string, steps: readonly Step[], chance: number): Progress {
    const { places, bound } = this.lattice;
    const positions = new Float64Array(places.length + 1);
    const covered = new Float64Array(places.length);
    const unfinished: Step[] = [];
    const head = key.slice(0, bound?.stemLength(key));
    const stem = head !== key ? head : key.length > KIN_LETTERS ? key.slice(0, KIN_LETTERS) : undefined;
    let total = 0;
    for (const { offer, index, mass: prior } of steps) {
      const offered = offer.words[index].key;
      const mass = offered === key ? prior : stem && offered.startsWith(stem) ? prior * settings.kinship : 0;
      if (mass === 0) continue;
      total += mass;
      if (index + 1 < offer.words.length) unfinished.push({ offer, index: index + 1, mass });
      else {
        positions[offer.last + 1] += mass;
        for (let at = offer.first; at <= offer.last; at++) covered[at] += mass;
      }
    }
    const unexplained = settings.insertion * chance + Number.MIN_VALUE;
    total += unexplained;
    // A rare word is likelier than a common one to replace what was expected.
    const replacing = settings.substitution * (chance < 0.005 && isWord(key) ? 1 : 0.5);
    this.settled(1).forEach((mass, at) => {
      const moved = at < places.length ? replacing * mass * unexplained : 0;
      positions[at] += mass * unexplained - moved;
      if (moved > 0) [positions[at + 1], covered[at]] = [positions[at + 1] + moved, covered[at] + moved];
    });
    return new Progress(
      this.lattice,
      positions.map((mass) => mass / total),
      unfinished.flatMap((step) => (step.mass > total * LEAST_MASS ? { ...step, mass: step.mass / total } : [])),
      this.translated.map((before, at) => Math.min(1, before + covered[at] / total)),
    );
  }

  /** The positions if this share of the half-typed offers is given up. */
  private settled(share: number): Float64Array {
    const positions = this.positions.slice();
    for (const { offer, mass } of this.unfinished) {
      positions[offer.first] += (share * mass) / 2;
      positions[offer.last + 1] += (share * mass) / 2;
    }
    return positions;
  }

  /** The probability that each place is taken up next. Passing what is already translated is free. */
  private arrivals(): Float64Array {
    const { places } = this.lattice;
    const arrivals = new Float64Array(places.length);
    const open = this.translated.map((share) => 1 - share * (1 - settings.repeat));
    const skips = places.map(({ text, omitted }, at) =>
      Math.max(this.translated[at], omitted, text.length > 3 ? settings.skipWord : settings.skipSmall),
    );
    const weights = new Float64Array(places.length);
    this.settled(1 - settings.continuation).forEach((mass, from) => {
      if (mass < 1e-3) return;
      const [low, high] = [Math.max(0, from - FARTHEST), Math.min(places.length, from + FARTHEST)];
      let total = from === places.length ? 1 : 0;
      for (let to = from, passing = 1; to < high; passing *= skips[to++]) {
        weights[to] = open[to] * (passing + settings.farJump / Math.sqrt(1 + to - from));
        total += weights[to] * (1 - places[to].omitted);
      }
      for (let to = from - 1, passing = settings.backJump; to >= low; to--, passing *= settings.backDecay) {
        weights[to] = open[to] * (passing + settings.farJump / Math.sqrt(from - to));
        total += weights[to] * (1 - places[to].omitted);
      }
      for (let to = low; to < high && total > 0; to++) arrivals[to] += (mass * weights[to]) / total;
    });
    return arrivals;
  }
}
