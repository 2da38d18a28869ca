import { levelName, type Chart, type Edge } from '../chart/chart.ts';
import type { Alternative } from '../chart/draft.ts';
import type { Slot } from '../chart/rendering.ts';
import { joinWords } from '../text/spacing.ts';
import { joinBound } from './bound-forms.ts';
import { boundAfter, cutBound } from './bound-pieces.ts';
import { piecesOf, type Decoder, type Piece } from './decoder.ts';
import type { Placed } from './derivation.ts';
import { FeatureVector } from './features.ts';
import { NO_MODEL, NO_WORD } from './language-model.ts';
import type { Liaison } from './writing.ts';

export interface Candidate extends Alternative {
  /** Relative to the text that was chosen. */
  score: number;
  /** The edge that offers it, and the choices that make it. */
  edge: Edge;
  choices: readonly Placed[];
}

const ofSlot = (decoder: Decoder, edge: Edge, slot: Slot): Candidate[] =>
  decoder.weights.ofOptions(slot).map((score, i) => {
    const option = slot.options[i];
    return { text: option.text, engine: option.engine, score, edge, choices: [{ slot, option }] };
  });

function scoreWords(decoder: Decoder, words: readonly number[], from: number): number {
  let score = 0;
  for (let i = from; i < words.length; i++) {
    score += decoder.scorer(i > 1 ? words[i - 2] : NO_WORD, i > 0 ? words[i - 1] : NO_WORD, words[i]);
  }
  return score;
}

/** An edge's translations out of context, scored without the language model. */
export function translationsOf(decoder: Decoder, edge: Edge, liaison?: Liaison): Candidate[] {
  const { rendering } = edge;
  if (rendering.kind === 'slot') return ofSlot(decoder, edge, rendering);
  return decoder.derive(rendering).flatMap((derivation) => {
    const choices = piecesOf(derivation);
    const texts = choices.map(({ option }) => option.text).filter(Boolean);
    const text = liaison?.bound
      ? joinBound(texts, liaison.bound)
      : joinWords(texts.map((own, i) => liaison?.(own, texts[i + 1] ?? '') ?? own));
    const score = derivation.score - scoreWords(decoder, decoder.model.encode(text), 0);
    return choices.length > 0 ? { text, engine: choices[0].option.engine, score, edge, choices } : [];
  });
}

/** Lists what else could stand in the place of each piece of a translation. */
export class Menus {
  private readonly bySpan = new Map<string, Edge[]>();
  /** All the words of the translation, and where each piece starts among them. */
  private readonly words: number[];
  private readonly offsets: number[] = [];
  /** The model's score around each piece as it stands. */
  private readonly present: number[] = [];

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
    const own = ofSlot(this.decoder, edge, slot);
    // A word that a rule supplied borrows its neighbour's span, and is no translation of it.
    const rivals = slot.supplied ? [] : (this.bySpan.get(`${slot.start} ${slot.end}`) ?? []);
    const others = rivals
      .filter((rival) => rival !== edge)
      .flatMap((rival) => translationsOf(this.decoder, rival, this.liaison))
      .map((candidate) => this.asStem(index, candidate));
    const base = own[slot.options.indexOf(option)].score + this.inContext(index, option.text);
    const rank = (candidates: Candidate[]): Candidate[] =>
      candidates
        .map((candidate) => ({ ...candidate, score: candidate.score + this.inContext(index, candidate.text) - base }))
        .sort((a, b) => b.score - a.score);
    return this.decoder.model === NO_MODEL ? [...rank(own), ...rank(others)] : rank([...own, ...others]);
  }

  /** How much better a text fits the place of a piece than the piece's own, by the language model alone. */
  fit(index: number, text: string): number {
    const sum = (own: string): number => {
      const words = this.amid(index, own);
      return words
        .slice(2)
        .reduce((total, word, i) => total + this.decoder.model.logProbability(words[i], words[i + 1], word), 0);
    };
    return sum(text) - (this.present[index] ??= sum(this.pieces[index].option.text));
  }

  /** Words that begin with these letters and are likely in the place of a piece. */
  completions(index: number, letters: string): readonly string[] {
    return this.decoder.model.completions(this.words[this.offsets[index] - 1], letters);
  }

  /** The features that a piece would gain and lose if a candidate took its place. */
  difference(index: number, candidate: Candidate): FeatureVector {
    const { slot, option, edge } = this.pieces[index];
    const features = (text: string, engine: string, choices: readonly Placed[]): FeatureVector => {
      const vector = new FeatureVector();
      for (const { slot, option } of choices) {
        const cues = slot.cues.slice(0, 1).map(({ subject }) => ({ subject, facts: slot.recalledBy ?? [] }));
        vector.addOption({ slot: { ...slot, cues }, option });
      }
      vector.addWords(this.amid(index, text), this.decoder.model);
      vector.add(levelName(engine), slot.end - slot.start);
      return vector;
    };
    const present = features(option.text, edge.engine, [{ slot, option }]);
    return features(candidate.text, candidate.edge.engine, candidate.choices).addAll(present, -1);
  }

  /** Before a bound form, a rival leaves its own behind: a memory's 파일을 is offered as 파일. */
  private asStem(index: number, candidate: Candidate): Candidate {
    const bound = this.liaison?.bound;
    if (!bound || candidate.edge.lexeme || boundAfter(this.pieces, index, bound).length === 0) return candidate;
    return { ...candidate, text: cutBound(candidate.text, bound)[0] };
  }

  /** A text's words between the two before its place and the two after. */
  private amid(index: number, text: string): number[] {
    const [start, end] = [this.offsets[index], this.offsets[index + 1]];
    return [
      ...this.words.slice(start - 2, start),
      ...this.decoder.model.encode(text),
      ...this.words.slice(end, end + 2),
    ];
  }

  private inContext(index: number, text: string): number {
    return scoreWords(this.decoder, this.amid(index, text), 2);
  }
}
