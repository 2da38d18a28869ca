import type { Chart, Span } from '../../chart/chart.ts';
import { isWord } from '../../text/tokens.ts';
import type { BoundForms } from '../bound-forms.ts';
import { boundAfter, splitBound } from '../bound-pieces.ts';
import type { Decoder, Piece } from '../decoder.ts';
import { Menus, translationsOf } from '../menus.ts';
import { write, type Liaison } from '../writing.ts';
import settings from './settings.json' with { type: 'json' };
import { wordsOf, type Word } from './words.ts';

/** A piece of the draft. Places stand for the source words, in the order in which the draft translates them. */
export interface Place {
  /** As in the draft, and whether a space stands before it there. */
  text: string;
  spaced: boolean;
  /** The probability that it gets no translation. */
  omitted: number;
}

/** A translation of the places `first` to `last`. */
export interface Offer {
  words: readonly Word[];
  first: number;
  last: number;
  probability: number;
}

/** The chart laid out along the draft. */
export interface Lattice {
  places: Place[];
  offers: Offer[];
  /** The draft is right in long runs, as a neural one is, so a suggestion ends where a run is likely to. */
  inRuns?: boolean;
  /** Where present, words with the same stem stand for each other. */
  bound?: BoundForms;
}

/** Longer edges are made of shorter ones, whose words are offered anyway. */
const LONGEST_EDGE = 4;
const LEAST_PROBABILITY = 0.002;
/** The chance that a stem keeps the draft's bound form, and how each other form compares with the one before it. */
const [DRAFT_FORM, RARER_FORM] = [0.55, 0.8];

function shares(candidates: readonly { text: string; score: number }[], sharpness: number): Map<string, number> {
  const best = Math.max(...candidates.map(({ score }) => score));
  const weights = new Map<string, number>();
  for (const { text, score } of candidates)
    weights.set(text, Math.max(weights.get(text) ?? 0, Math.exp(sharpness * (score - best))));
  const total = [...weights.values()].reduce((a, b) => a + b, 0);
  return new Map([...weights].map(([text, weight]) => [text, weight / total]));
}

export function latticeOf(
  chart: Chart,
  chosen: readonly Piece[],
  decoder: Decoder,
  liaison?: Liaison,
  forbids?: (span: Span, text: string) => boolean,
): Lattice {
  const bound = liaison?.bound;
  const pieces = splitBound(chosen, bound);
  const { text, written } = write(chart, pieces, liaison);
  const menus = new Menus(chart, pieces, decoder, liaison);
  const offers: Offer[] = [];
  // An outside sentence is left as the chart's one edge.
  const inRuns = chart.edges.length === 1 && chart.dropped.length > 0;
  const offer = (span: Span, own: string, first: number, last: number, probability: number): void => {
    // A bound form is offered only with its stem.
    if (own === '' || probability < LEAST_PROBABILITY || bound?.isMarked(own) || forbids?.(span, own)) return;
    const stem = bound?.attach('', own) ?? own;
    const after = bound && bound.stemLength(stem) === stem.length ? boundAfter(pieces, last, bound) : [];
    if (!bound || after.length === 0) return void offers.push({ words: wordsOf(stem), first, last, probability });
    const forms = after.map((at) => pieces[at].option.text);
    const rivals = ['', ...bound.rivals(forms.at(-1)!)].filter((form) => form !== forms.at(-1));
    const endings = [forms.join(' '), ...rivals];
    endings.forEach((ending, rank) => {
      const share = rank === 0 ? DRAFT_FORM : (1 - DRAFT_FORM) * RARER_FORM ** (rank - 1) * (1 - RARER_FORM);
      const words = wordsOf(stem + bound.attach(stem, ending));
      if (probability * share >= LEAST_PROBABILITY / endings.length)
        offers.push({ words, first, last: after.at(-1)!, probability: probability * share });
    });
  };

  const places = pieces.map(({ slot, option, edge }, index): Place => {
    // What a match or a term says is far surer than an engine's first choice.
    const own =
      edge.final || option.engine === 'terms'
        ? 0.95
        : slot.space === undefined
          ? settings.draftShare
          : inRuns
            ? settings.outsideShare
            : settings.finishedShare;
    const probabilities = shares(menus.candidates(index), settings.sharpness);
    for (const [other, share] of probabilities)
      probabilities.set(other, share * (1 - own) + (other === option.text ? own : 0));
    for (const [other, probability] of probabilities) offer(slot, other, index, index, probability);
    const { start, end, attached } = written[index];
    return {
      text: text.slice(start, end),
      spaced: text[start - 1] === ' ',
      omitted: attached ? 1 : (probabilities.get('') ?? 0),
    };
  });

  const spans = new Set(pieces.flatMap(({ slot }) => (slot.supplied ? [] : `${slot.start} ${slot.end}`)));
  const placesOf: number[][] = chart.tokens.map(() => []);
  pieces.forEach(({ slot }, index) => placesOf.slice(slot.start, slot.end).forEach((list) => list.push(index)));
  for (const [edges, weight] of [
    [chart.edges, settings.otherEdges],
    [chart.dropped, settings.otherEdges * settings.dropped],
  ] as const) {
    for (const edge of edges) {
      const { start, end, quality } = edge;
      if (quality === 0 || end - start > LONGEST_EDGE || spans.has(`${start} ${end}`)) continue;
      const touched = placesOf.slice(start, end).flat();
      if (touched.length === 0) continue;
      const [first, last] = [Math.min(...touched), Math.max(...touched)];
      for (const [other, share] of shares(translationsOf(decoder, edge, liaison), settings.sharpness)) {
        offer(edge, other, first, last, weight * quality * share);
      }
    }
  }
  // Names and terms of art are often left as they are.
  chart.tokens.forEach((token, at) => {
    if (isWord(token.text) && placesOf[at].length > 0)
      offer(
        { start: at, end: at + 1 },
        token.text,
        placesOf[at].at(-1)!,
        placesOf[at].at(-1)!,
        /^\p{Lu}/u.test(token.text) ? 0.05 : LEAST_PROBABILITY,
      );
  });
  return { places, offers, inRuns, bound };
}

/** For a text with no chart behind it, such as another system's draft. */
export function latticeOfText(text: string): Lattice {
  const words = wordsOf(text);
  return {
    places: words.map(({ text: own, spaced }) => ({ text: own, spaced, omitted: 0 })),
    offers: words.map((word, at) => ({ words: [word], first: at, last: at, probability: 1 })),
  };
}
