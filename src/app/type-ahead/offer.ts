import type { Completion } from '../../search/completion/predictor.ts';
import { caretAt } from '../../text/change.ts';
import { activeTarget } from '../editing/document.ts';
import type { TextEdit } from '../editing/edit.ts';
import type { EditorState } from '../editing/store.ts';

/** It names the text that it continues, so an answer that comes late is never shown after another text. */
export interface Offer extends Completion {
  row: number;
  prefix: string;
  /** What is left of the last offer. It stands in until the worker answers, so that the ghost text does not blink. */
  carried?: boolean;
  /** The offers after each likely next key, worked out beforehand so that they appear with the key itself. */
  following?: Readonly<Record<string, Completion | undefined>>;
}

export function wantsOffer(state: EditorState): boolean {
  const { selection, menuItem, composing, dismissed, rows, active } = state;
  if (menuItem !== undefined || composing || dismissed || rows[active].confirmed || rows[active].brief?.locked)
    return false;
  const { text, phrases, handmade } = activeTarget(state);
  // A whole draft has nothing left to translate, and in it Tab must go on to the next phrase.
  return selection.start === text.length && (handmade === true || phrases.length === 0);
}

export function currentOffer(state: EditorState): Offer | undefined {
  const { offer, active } = state;
  return offer?.row === active && offer.prefix === activeTarget(state).text && wantsOffer(state) ? offer : undefined;
}

export function carryOffer(offer: Offer | undefined, text: string): Offer | undefined {
  if (!offer || text === offer.prefix) return offer;
  const added = text.startsWith(offer.prefix) ? text.slice(offer.prefix.length) : '';
  const foreseen = offer.following && Object.hasOwn(offer.following, added) ? offer.following[added] : undefined;
  if (foreseen) return { ...foreseen, row: offer.row, prefix: text };
  const whole = offer.prefix + offer.suggestion;
  if (!text.startsWith(offer.prefix) || !whole.startsWith(text)) return undefined;
  const suggestion = whole.slice(text.length);
  const word = offer.word.slice(text.length - offer.prefix.length) || /^\s*\S*\s?/.exec(suggestion)![0];
  return { row: offer.row, prefix: text, word, suggestion, carried: true };
}

export function acceptEdit(offer: Offer, kind: 'word' | 'suggestion'): TextEdit {
  const [end, insert] = [offer.prefix.length, offer[kind]];
  return { kind, changes: [{ from: end, to: end, insert }], selection: caretAt(end + insert.length) };
}
