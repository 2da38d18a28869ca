import type { Token } from '../../../text/tokens.ts';
import { CLUES } from './clues.ts';
import { joinCompounds } from './compounds.ts';
import { likeliestPieces } from './lattice.ts';
import { quantitiesAt } from './quantities.ts';
import type { FoundName, Piece, Vocabulary } from './types.ts';

/** jieba's tags for words that a number may be cut out of: 三个, 五月. */
const COUNTING_TAG = /^(?:m|mq|q|t)$/;
const FULL_WIDTH = /[！-～￡]/g;

/** One character a token, so that an index is a token position: figures become 0, other long tokens A. */
const outline = (keys: readonly string[]): string =>
  keys.map((key) => (/^\d/.test(key) ? '0' : key.length > 1 || /[a-z]/i.test(key) ? 'A' : key)).join('');

function confidenceOf({ start, end, tag, form }: Piece): number {
  if (form === 'abbreviation') return 0.7;
  if (tag) return 0.95;
  return end - start > 2 ? 0.9 : 0.7;
}

function findQuantities(tokens: readonly Token[], keys: readonly string[], pieces: readonly Piece[]): FoundName[] {
  const pieceAt = pieces.flatMap((piece) => Array.from(piece.text, () => piece));
  const offsets: number[] = [];
  const positions = new Map<number, number>();
  let text = '';
  keys.forEach((key, at) => {
    // Figures that a space parts are two numbers.
    if (at > 0 && tokens[at - 1].end < tokens[at].start && /^\d/.test(key) && /\d$/.test(text)) text += ' ';
    offsets.push(text.length);
    positions.set((text += key).length, at + 1);
  });

  function isOrdinaryWord(start: number, end: number): boolean {
    const [first, last] = [pieceAt[start], pieceAt[end - 1]];
    if (/\d/.test(keys[start])) return last.end > end && /[多余时]/.test(keys[end - 1]) && !COUNTING_TAG.test(last.tag);
    if (CLUES.notNumbers.has(keys.slice(start, end).join(''))) return true;
    if (end - start === 1 && (/[百千万]/.test(keys[start]) || (keys[start] === '一' && first.text !== '一')))
      return true;
    if (first === last && CLUES.notNumbers.has(first.text)) return true;
    const isCut = (piece: Piece): boolean =>
      (piece.start < start || piece.end > end) && (piece.type !== undefined || !COUNTING_TAG.test(piece.tag));
    return first.start < start ? isCut(first) || end - start === 1 : first === last && isCut(last);
  }

  const found: FoundName[] = [];
  for (let start = 0; start < keys.length; start++) {
    for (const [quantity, index] of quantitiesAt(text, offsets[start])) {
      const end = positions.get(index);
      if (end === undefined || isOrdinaryWord(start, end)) continue;
      const confidence = end - start > 1 || /\d/.test(keys[start]) ? 1 : 0.7;
      found.push({ ...quantity, start, end, text: text.slice(offsets[start], index), confidence });
      start = end - 1;
      break;
    }
  }
  return found;
}

/** The people, places, organisations, numbers, dates, percentages and sums of a segment, in order, without overlaps. */
export function findNames(chinese: Vocabulary, tokens: readonly Token[]): FoundName[] {
  const keys = chinese.normalKeys(tokens).map((key) => key.replace(FULL_WIDTH, (mark) => mark.normalize('NFKC')));
  const text = outline(keys);
  const pieces = joinCompounds(likeliestPieces(chinese, text), text);
  const names = pieces.flatMap((piece) =>
    piece.type ? { ...piece, type: piece.type, confidence: confidenceOf(piece) } : [],
  );
  const quantities = findQuantities(tokens, keys, pieces);
  const found: FoundName[] = [];
  for (const name of [...names, ...quantities].sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (name.start >= (found.at(-1)?.end ?? 0)) found.push(name);
  }
  return found;
}
