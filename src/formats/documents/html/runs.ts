// The text and inline tags between two block boundaries, and the text of attributes, as passages.
import type { TextRange } from '../../../text/change.ts';
import { escapeXml } from '../placed-xml.ts';
import { attributeContext } from './elements.ts';
import { decodeEntities, MASKED, type Markup } from './markup.ts';
import { passageOf, type Code, type Copy, type Passage } from './passages.ts';

export type Piece = (TextRange & { text: string }) | (Code & { unseen?: boolean });

/** Reads a range of the file, with its template code masked. */
export type Read = (range: TextRange) => string;

/** Also what would read as template code, and the no-break space, which cannot be seen in a source file. */
const escapeHtml = (text: string): string =>
  escapeXml(text)
    .replace(/\{(?=[{%])/g, '&#123;')
    .replaceAll('\xa0', '&#160;');

/** Text with its entities decoded, and a code for each piece of template code in it. */
export function textPieces(masked: string, offset: number): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  const addText = (to: number): void => {
    if (to > from) pieces.push({ start: offset + from, end: offset + to, text: masked.slice(from, to) });
  };
  for (const { 0: mask, index } of masked.matchAll(MASKED)) {
    addText(index);
    from = index + mask.length;
    pieces.push({ id: '', kind: 'standalone', meaning: 'template code', start: offset + index, end: offset + from });
  }
  addText(masked.length);
  return pieces;
}

const isSpace = (character: string): boolean => '\t\n\f\r '.includes(character);
function leadingSpaces(text: string): number {
  let count = 0;
  while (count < text.length && isSpace(text[count])) count++;
  return count;
}

/** From the first thing that shows to the last, with the other halves of the pairs among them. */
function withoutEdges(pieces: readonly Piece[]): Piece[] {
  const shows = (piece: Piece): boolean =>
    'text' in piece
      ? leadingSpaces(piece.text) < piece.text.length
      : piece.kind === 'standalone' && !piece.gap && !piece.unseen;
  const [first, last] = [pieces.findIndex(shows), pieces.findLastIndex(shows)];
  if (first < 0) return [];
  const ids = new Set(pieces.slice(first, last + 1).map((piece) => 'id' in piece && piece.id));
  const belongs = (piece: Piece, at: number): boolean =>
    at === first || at === last || ('id' in piece && piece.kind !== 'standalone' && ids.has(piece.id));
  const kept = pieces.slice(pieces.findIndex(belongs), pieces.findLastIndex(belongs) + 1);
  const head = kept[0];
  if ('text' in head) {
    const spaces = leadingSpaces(head.text);
    kept[0] = { ...head, start: head.start + spaces, text: head.text.slice(spaces) };
  }
  const tail = kept.at(-1)!;
  if ('text' in tail) {
    let length = tail.text.length;
    while (isSpace(tail.text[length - 1])) length--;
    kept[kept.length - 1] = { ...tail, end: tail.start + length, text: tail.text.slice(0, length) };
  }
  return kept;
}

const writeHtml = (pieces: readonly (string | Code)[], copy: Copy, escape = escapeHtml): string =>
  pieces
    .map((piece) => (typeof piece === 'string' ? escape(piece) : copy(piece) + (piece.gap ? copy(piece.gap) : '')))
    .join('');

/** Gives the codes their ids, counted from 1, and each line break the white space after it. */
function numbered(pieces: readonly Piece[]): (string | Code)[] {
  const ids = new Map<string, string>();
  return pieces.map((piece, at) => {
    if ('text' in piece) return decodeEntities(piece.text);
    const key = piece.kind === 'standalone' ? `at ${at}` : piece.id;
    if (!ids.has(key)) ids.set(key, String(ids.size + 1));
    const next = pieces[at + 1];
    const gap = piece.gap && {
      start: piece.end,
      end: piece.end + (next && 'text' in next ? leadingSpaces(next.text) : 0),
    };
    return { ...piece, id: ids.get(key)!, gap };
  });
}

/** A row of links or buttons with no words between them is a menu, not a sentence: each is a run of its own. */
export function splitMenu(pieces: readonly Piece[]): (readonly Piece[])[] {
  const runs: Piece[][] = [[]];
  let item: string | undefined;
  for (const piece of pieces) {
    // What only separates the items, such as a bar, belongs to none.
    if (item || !('text' in piece)) runs.at(-1)!.push(piece);
    else runs[runs.length - 1] = [];
    if ('text' in piece) {
      if (!item && /[\p{L}\p{N}]/u.test(decodeEntities(piece.text))) return [pieces];
    } else if (piece.kind === 'open' && /^(?:link to |button$|label$)/.test(piece.meaning)) item ??= piece.id;
    else if (piece.id === item) {
      item = undefined;
      runs.push([]);
    }
  }
  return runs.length > 2 ? runs : [pieces];
}

export function runPassage(pieces: readonly Piece[], context?: string): Passage | undefined {
  const kept = withoutEdges(pieces);
  return kept[0] && passageOf({ start: kept[0].start, end: kept.at(-1)!.end }, numbered(kept), writeHtml, context);
}

/** `escapeMore` is for the syntax around the HTML, if there is any. */
export function attributePassages(tag: Markup, read: Read, escapeMore = (text: string): string => text): Passage[] {
  return [...tag.attributes].flatMap(([name, attribute]) => {
    const context = attributeContext(tag, name);
    if (!context) return [];
    const [quote, added] = [attribute.quote || '"', attribute.quote ? '' : '"'];
    const escape = (text: string): string =>
      escapeMore(escapeHtml(text).replaceAll(quote, quote === '"' ? '&quot;' : '&#39;'));
    const write = (pieces: (string | Code)[], copy: Copy): string => added + writeHtml(pieces, copy, escape) + added;
    return passageOf(attribute, numbered(textPieces(read(attribute), attribute.start)), write, context) ?? [];
  });
}
