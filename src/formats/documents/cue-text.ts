// The text of a subtitle: its styling as tags, and its escapes.
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import type { Segment, Tag } from '../../text/segment.ts';
import { inlinesOf, segmentOf } from '../../text/tags.ts';

export interface CueSyntax {
  /** One group that matches a whole piece of styling. */
  styling: RegExp;
  unescape(text: string): string;
  escape(text: string): string;
}

/** SRT has no escapes, so an invisible word joiner keeps typed text from being taken for styling or times. */
export const SRT_SYNTAX: CueSyntax = {
  styling:
    /(<\/?(?:[bius]|font|span|br|em|strong|ruby|rt)(?:\s[^<>\n]{0,300})?\/?>|\{(?:\\[^{}\n]{1,300}|\/?[biu]|[Yy]:[biu,]+)\})/i,
  unescape: (text) => text.replace(/(?<=[<{]|--)\u2060/g, ''),
  escape: (text) => text.replace(/<(?=[/a-z])|\{(?=\\|\/?[biu]\}|y:)|--(?=>)/gi, '$&\u2060'),
};

const character = (reference: string): string =>
  (parseFragment(reference).childNodes[0] as DefaultTreeAdapterTypes.TextNode | undefined)?.value ?? reference;

export const VTT_SYNTAX: CueSyntax = {
  styling: /(<\/?[a-z\d][^<>\n]{0,300}>)/i,
  unescape: (text) => text.replace(/&#?\w{1,32};/g, character),
  escape: (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
};

const MEANINGS = new Map(Object.entries({ b: 'bold', i: 'italic', u: 'underline', ruby: 'ruby', rt: 'ruby text' }));

interface Piece {
  raw: string;
  tag?: Omit<Tag, 'at'>;
}

const nameOf = (styling: string): string => /^.\/?([a-z]*)/i.exec(styling)![1].toLowerCase();

/** Styling that is never closed, such as `<v Ann>`, stands alone. */
function piecesOf(raw: string, { styling }: CueSyntax): Piece[] {
  const open: Required<Piece>[] = [];
  const pieces = raw.split(styling).map((part, at): Piece => {
    if (at % 2 === 0) return { raw: part };
    const piece: Required<Piece> = { raw: part, tag: { id: String((at + 1) / 2), kind: 'standalone' } };
    if (part[1] !== '/') {
      if (nameOf(part)) open.push(piece);
      return piece;
    }
    const depth = open.findLastIndex((opening) => nameOf(opening.raw) === nameOf(part));
    if (depth < 0) return piece;
    const [{ tag }] = open.splice(depth);
    tag.kind = 'open';
    return { raw: part, tag: { id: tag.id, kind: 'close' } };
  });
  return pieces.filter((piece) => piece.raw !== '');
}

/** The range of pieces inside the styling that applies to the whole cue. */
function visibleRange(pieces: readonly Piece[]): [number, number] {
  const isEdge = ({ raw, tag }: Piece): boolean => (tag ? tag.kind === 'standalone' : raw.trim() === '');
  let [first, last] = [0, pieces.length - 1];
  while (first <= last) {
    if (isEdge(pieces[first])) first++;
    else if (isEdge(pieces[last])) last--;
    else if (pieces[first].tag && pieces[first].tag?.id === pieces[last].tag?.id) [first, last] = [first + 1, last - 1];
    else break;
  }
  return [first, last + 1];
}

export interface CueText {
  source: Segment;
  codes: Record<string, string>;
  /** The whole text of the cue with a translation in it. It has no blank line, which would end the cue. */
  write(translation: Segment): string;
}

/** Line breaks are `\n`, in and out. */
export function readCueText(raw: string, syntax: CueSyntax): CueText {
  const pieces = piecesOf(raw, syntax);
  const [start, end] = visibleRange(pieces);
  const visible = pieces.slice(start, end);
  const rawOf = (some: readonly Piece[]): string => some.map((piece) => piece.raw).join('');
  const styling = new Map(visible.flatMap(({ raw, tag }) => (tag ? [[tag.kind + tag.id, raw] as const] : [])));
  return {
    source: segmentOf(visible.map(({ raw, tag }) => tag ?? syntax.unescape(raw))),
    codes: Object.fromEntries(
      visible.flatMap(({ raw, tag }) =>
        tag && tag.kind !== 'close' ? [[tag.id, MEANINGS.get(nameOf(raw)) ?? raw]] : [],
      ),
    ),
    write(translation) {
      const inner = inlinesOf(translation).map((inline) =>
        typeof inline === 'string' ? syntax.escape(inline) : (styling.get(inline.kind + inline.id) ?? ''),
      );
      return (rawOf(pieces.slice(0, start)) + inner.join('') + rawOf(pieces.slice(end)))
        .split(/[\r\n]/)
        .filter((line) => line.trim() !== '')
        .join('\n');
    },
  };
}
