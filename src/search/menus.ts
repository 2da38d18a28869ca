import type { Chart, Edge } from '../chart/chart.ts';
import type { Alternative } from '../chart/draft.ts';
import { joinWords } from '../text/spacing.ts';
import { piecesOf, type Decoder, type Piece } from './decoder.ts';
import { NO_MODEL, NO_WORD } from './language-model.ts';
import type { Liaison } from './writing.ts';

export interface Candidate extends Alternative {
  /** Relative to the text that was chosen. */
  score: number;
}

function scoreWords(decoder: Decoder, words: readonly number[], from: number): number {
  let score = 0;
  for (let i = from; i < words.length; i++) {
    score += decoder.scorer(i > 1 ? words[i - 2] : NO_WORD, i > 0 ? words[i - 1] : NO_WORD, words[i]);
  }
  return score;
}

/** An edge's translations out of context, scored without the language model. */
export function translationsOf(decoder: Decoder, { rendering }: Edge, liaison?: Liaison): Candidate[] {
  if (rendering.kind === 'slot') {
    const scores = decoder.weights.ofOptions(rendering);
    return rendering.options.map(({ text, engine }, i) => ({ text, engine, score: scores[i] }));
  }
  return decoder.derive(rendering).flatMap((derivation) => {
    const options = piecesOf(derivation).map((piece) => piece.option);
    const texts = options.map((option) => option.text).filter(Boolean);
    const text = joinWords(texts.map((own, i) => liaison?.(own, texts[i + 1] ?? '') ?? own));
    const score = derivation.score - scoreWords(decoder, decoder.model.encode(text), 0);
    return options.length > 0 ? { text, engine: options[0].engine, score } : [];
  });
}

/** Lists what else could stand in the place of each piece of a translation. */
export class Menus {
  private readonly bySpan = new Map<string, Edge[]>();
  /** All the words of the translation, and where each piece starts among them. */
  private readonly words: number[];
  private readonly offsets: number[] = [];

  constructor(
    chart: Chart,
    private readonly pieces: readonly Piece[],
    private readonly decoder: Decoder,
    private readonly liaison?: Liaison,
  ) {
    for (const edge of [...chart.edges, ...chart.dropped]) {
      const span = `${edge.start} ${edge.end}`;
      if (edge.quality > 0) this.bySpan.set(span, [...(this.bySpan.get(span) ?? []), edge]);
    }
    this.words = [NO_WORD, decoder.model.start];
    for (const { option } of pieces) {
      this.offsets.push(this.words.length);
      this.words.push(...decoder.model.encode(option.text));
    }
    this.offsets.push(this.words.length);
    this.words.push(decoder.model.end);
  }

  /**
   * Best first. A language model ranks them all in context; without one, the chosen edge's other
   * translations come before those of other edges with the same span, as in the Pangloss editor.
   */
  candidates(index: number): Candidate[] {
    const { slot, option, edge } = this.pieces[index];
    const scores = this.decoder.weights.ofOptions(slot);
    const own = slot.options.map(({ text, engine }, i) => ({ text, engine, score: scores[i] }));
    // A word that a rule supplied borrows its neighbour's span, and is no translation of it.
    const rivals = slot.supplied ? [] : (this.bySpan.get(`${slot.start} ${slot.end}`) ?? []);
    const others = rivals.filter((rival) => rival !== edge).flatMap((rival) => translationsOf(this.decoder, rival, this.liaison));
    const base = scores[slot.options.indexOf(option)] + this.inContext(index, option.text);
    const rank = (candidates: Candidate[]): Candidate[] =>
      candidates
        .map((candidate) => ({ ...candidate, score: candidate.score + this.inContext(index, candidate.text) - base }))
        .sort((a, b) => b.score - a.score);
    return this.decoder.model === NO_MODEL ? [...rank(own), ...rank(others)] : rank([...own, ...others]);
  }

  private inContext(index: number, text: string): number {
    const [start, end] = [this.offsets[index], this.offsets[index + 1]];
    const before = this.words.slice(start - 2, start);
    return scoreWords(this.decoder, [...before, ...this.decoder.model.encode(text), ...this.words.slice(end, end + 2)], 2);
  }
}
