import { needsSpace } from '../text/spacing.ts';

/**
 * Words that are written onto the text before them, in a shape that depends on it, as Korean particles are. In the
 * chart such a word is marked by a hyphen, `-을`, which no user sees.
 */
export interface BoundForms {
  /** Whether a text of the chart begins with a marked form. */
  isMarked(text: string): boolean;
  /** A text of the chart as it is written after `host`, with no marks. */
  attach(host: string, text: string): string;
  /** Of two marked forms in a row, the one that must go, if one must. */
  clash(first: string, second: string): 'first' | 'second' | undefined;
  /** The marked form of a written text that begins with bound forms and no stem. */
  mark(written: string): string | undefined;
  /** Whether a written form is also a word by itself. */
  isAlsoWord(written: string): boolean;
  /** A written form that follows `host`, made to agree with it. */
  agree(host: string, written: string): string;
  /** Where the bound forms at the end of a written text begin; its length if there are none. */
  stemLength(text: string): number;
  /** The marked forms that a menu always offers in place of this one. */
  rivals(marked: string): readonly string[];
}

/** Whether a bound form can be written onto the end of this text. */
export const isHost = (text: string): boolean =>
  /(?:[\p{L}\p{N}\p{S})\]}”’»」』》〉%]|\S["'`*]|\p{L}\.)$/u.test(text.slice(-3));

/** Texts of the chart as one text of the chart: only a form at the very start keeps its mark. */
export const joinBound = (texts: readonly string[], bound: BoundForms): string =>
  texts.reduce((left, right, at) => {
    if (!bound.isMarked(right)) return left + (needsSpace(left, right) ? ' ' : '') + bound.attach('', right);
    if (left === '') return right;
    if (at > 0 && bound.clash(texts[at - 1], right) === 'second') return left;
    return at + 1 < texts.length && bound.clash(right, texts[at + 1]) === 'first'
      ? left
      : left + bound.attach(left, right);
  }, '');
