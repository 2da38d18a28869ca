import { SOURCE } from '../chart/pipeline.ts';
import type { Chart } from '../chart/chart.ts';
import { capitalize, isCapitalized, isInitial, isUpperCase } from '../text/casing.ts';
import { needsSpace, touches } from '../text/spacing.ts';
import { isUnspaced, isVerbatim, isWord } from '../text/tokens.ts';
import { isHost, type BoundForms } from './bound-forms.ts';
import type { Piece } from './decoder.ts';

/** Adjusts a text to the one that follows it, as English does with "a" and "an". */
export interface Liaison {
  (text: string, next: string): string;
  /** Where the language has words that adjust to the text before them. */
  bound?: BoundForms;
  /** Whether the language writes no space between two texts, where the general rules would. */
  clings?: (left: string, right: string) => boolean;
}

/** A piece as it stands in the text. A piece that was left out is empty. */
export interface Written {
  start: number;
  end: number;
  /** It is a bound form, written onto the text before it. */
  attached: boolean;
  /** Gives another text the capitals and the liaison of this place. */
  dress(text: string): string;
}

/** The pieces that open a sentence or quotation which has a capital in the source. */
function openingPieces({ tokens }: Chart, pieces: readonly Piece[]): Set<number> {
  const opening = new Set<number>();
  let index = 0;
  tokens.forEach(({ text }, position) => {
    const caseless = isWord(text) && text.toLowerCase() === text.toUpperCase() && !/^\d/.test(text);
    // With no capital to go by, a quotation that follows a word is taken for a name or a term.
    if (caseless && position > 1 && isWord(tokens[position - 2].text) && /^[“「"]$/.test(tokens[position - 1].text))
      return;
    if (!(isCapitalized(text) || caseless) || !isInitial(tokens, position)) return;
    while (index < pieces.length && (pieces[index].slot.end <= position || !isWord(pieces[index].option.text))) index++;
    if (index < pieces.length && pieces[index].slot.start >= position - 1) opening.add(index);
  });
  return opening;
}

/** A lone word in capitals is an acronym; two or more together are a heading or a shout. */
function isShouted({ tokens }: Chart, { slot, option }: Piece): boolean {
  if (/\p{Lu}{2}/u.test(option.text)) return false;
  const around = tokens.slice(Math.max(0, slot.start - 1), slot.end + 1).filter(({ text }) => /\p{L}/u.test(text));
  return (
    around.some(({ text }) => isUpperCase(text) && text.length > 3) && around.every(({ text }) => !/\p{Ll}/u.test(text))
  );
}

/** Code amid a script without capitals is copied as it is, even to the start of a sentence. */
function isCopied({ tokens }: Chart, { slot }: Piece, text: string): boolean {
  const first = /[\p{Lu}\p{Ll}\p{N}_]+/u.exec(text)?.[0];
  return (
    tokens.slice(slot.start, slot.end).some((token) => token.text === first) &&
    tokens.some((token) => isUnspaced(token.text))
  );
}

/** The bound forms that give way to a neighbouring one. */
function clashing(pieces: readonly Piece[], bound: BoundForms): Set<Piece> {
  const dropped = new Set<Piece>();
  const kept: Piece[] = [];
  for (const piece of pieces.filter(({ option }) => option.text !== '')) {
    const loser = (): string | undefined => bound.clash(kept.at(-1)?.option.text ?? '', piece.option.text);
    while (loser() === 'first') dropped.add(kept.pop()!);
    if (loser()) dropped.add(piece);
    else kept.push(piece);
  }
  return dropped;
}

/** Turns the chosen pieces into text, with capitals and spaces. */
export function write(chart: Chart, pieces: readonly Piece[], liaison?: Liaison): { text: string; written: Written[] } {
  const opening = openingPieces(chart, pieces);
  const following: string[] = [];
  for (let i = pieces.length - 1, next = ''; i >= 0; i--) {
    following[i] = next;
    if (/[^"“«(]/.test(pieces[i].option.text)) next = pieces[i].option.text;
  }
  const bound = liaison?.bound;
  const dropped = bound && clashing(pieces, bound);
  let text = '';
  let previous: Piece | undefined;
  const written = pieces.map((piece, index): Written => {
    const shouted = isShouted(chart, piece);
    const host = text;
    // A hyphen in a finished text is the writer's own.
    const isFinished = piece.slot.space !== undefined && piece.option.engine === piece.edge.engine;
    const attached = !isFinished && (bound?.isMarked(piece.option.text) ?? false);
    const dress = (plain: string): string => {
      if (bound?.isMarked(plain)) return isHost(host) ? bound.attach(host, plain) : '';
      // A free word in the place of a bound form brings its own space.
      if (bound) return (attached && plain !== '' ? ' ' : '') + bound.attach('', plain);
      const fitted = liaison?.(plain, following[index]) ?? plain;
      return shouted
        ? fitted.toUpperCase()
        : opening.has(index) && !isCopied(chart, piece, plain)
          ? capitalize(fitted)
          : fitted;
    };
    const { slot, option } = piece;
    if (attached) {
      if (!dropped?.has(piece)) text += dress(option.text);
      if (text !== host) previous = piece;
      return { start: host.length, end: text.length, attached, dress };
    }
    // An abbreviation's stop also ends the sentence.
    const isSecondStop = option.text === '.' && /\p{L}\.$/u.test(previous?.option.text ?? '');
    const meetsOther = isFinished && pieces[index + 1] && pieces[index + 1].option.engine !== option.engine;
    const own = meetsOther
      ? (liaison?.(option.text, following[index]) ?? option.text)
      : isFinished
        ? option.text
        : isSecondStop
          ? ''
          : dress(option.text);
    if (own !== '' && previous)
      text += slot.space ?? (isSpaced(chart, previous, piece) && !liaison?.clings?.(text, own) ? ' ' : '');
    if (own !== '') previous = piece;
    text += own;
    return { start: text.length - own.length, end: text.length, attached, dress };
  });
  return { text, written };
}

function isSpaced({ tokens }: Chart, left: Piece, right: Piece): boolean {
  const adjacent = left.slot.end === right.slot.start;
  const joined = adjacent && tokens[left.slot.end - 1].end === tokens[right.slot.start].start;
  if (adjacent && left.option.engine === SOURCE && right.option.engine === SOURCE) return !joined;
  const isMark = ({ slot, option }: Piece): boolean =>
    !slot.supplied && slot.end - slot.start === 1 && (!isWord(option.text) || isVerbatim(option.text));
  if (isMark(right) && touches(tokens, right.slot.start).left) return false;
  if (isMark(left) && !/^[,;.]$/.test(left.option.text)) {
    const sides = touches(tokens, left.slot.start);
    // A closing mark may have moved away from the stop that it touched.
    if (sides.right && (!sides.left || isWord(tokens[left.slot.end].text))) return false;
  }
  // "U.S.A." and "report.txt" stay whole.
  const afterDot = tokens[left.slot.end - 1].text === '.' && left.option.text.endsWith('.');
  if (joined && afterDot && isWord(right.option.text)) return false;
  return needsSpace(left.option.text, right.option.text);
}
