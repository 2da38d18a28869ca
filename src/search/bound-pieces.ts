import type { Option, Slot } from '../chart/rendering.ts';
import type { BoundForms } from './bound-forms.ts';
import type { Piece } from './decoder.ts';

/** A text as its stem and the marked form at its end. Without `written`, only a form that has its mark counts. */
export function cutBound(text: string, bound: BoundForms, written = true): [stem: string, form?: string] {
  const last = text.lastIndexOf(' ');
  if (bound.isMarked(text.slice(last + 1))) return last > 0 ? [text.slice(0, last), text.slice(last + 1)] : [text];
  if (!written || bound.isMarked(text)) return [text];
  const stem = text.slice(0, bound.stemLength(text));
  const form = bound.mark(text.slice(stem.length));
  return form ? [stem, form] : [text];
}

/** The slot of a bound form that has no source word of its own. */
export const boundSlot = ({ start, end }: Pick<Slot, 'start' | 'end'>, engine: string, text: string): Slot => ({
  kind: 'slot',
  start,
  end,
  options: [{ text, engine, features: [], keys: [text] }],
  cues: [],
  supplied: true,
});

/** A lexicon's sense or a term is one word however it ends, as the adverb 일반적으로 is. */
const isQuoted = ({ slot, option }: Piece): boolean => slot.cues.length === 0 && option.engine !== 'terms';

/** Gives the bound form at the end of a memory's or an outside engine's words a piece of its own, as a grammar's has. */
export function splitBound(pieces: readonly Piece[], bound: BoundForms | undefined): readonly Piece[] {
  if (!bound) return pieces;
  return pieces.flatMap((piece): Piece | Piece[] => {
    const { slot, option, edge } = piece;
    const [stem, form] = cutBound(option.text, bound, isQuoted(piece));
    if (!form) return piece;
    // People's wording stays to the letter, unless a fragment's number or acronym was replaced by the input's.
    const mayChange = option.text.endsWith(form) || (slot.space === undefined && /[\dA-Z]$/.test(stem));
    if (!mayChange && stem + bound.attach(stem, form) !== option.text) return piece;
    const options = slot.options.map((other): Option => ({ ...other, text: cutBound(other.text, bound)[0] }));
    const own = boundSlot(slot, option.engine, form);
    return [
      { edge, slot: { ...slot, options }, option: options[slot.options.indexOf(option)] },
      { edge, slot: own, option: own.options[0] },
    ];
  });
}

/** The indexes of the bound forms that follow a piece. */
export function boundAfter(pieces: readonly Piece[], index: number, bound: BoundForms | undefined): number[] {
  const found: number[] = [];
  for (let at = index + 1; bound && at < pieces.length; at++) {
    const { text } = pieces[at].option;
    if (bound.isMarked(text)) found.push(at);
    else if (text !== '') break;
  }
  return found;
}
