// The inline elements of both generations of XLIFF, as text and codes.
import type { Tag } from '../../../text/segment.ts';
import { descendants, textOf } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import { prefixedValue, tagsOf } from './markup.ts';

export interface Code {
  kind: Tag['kind'];
  /** The element that it is written as. The two halves of a pair both have the opening one. */
  element: PlacedElement;
  xml: string;
}

export type Piece = string | Code;

export interface InlineOptions {
  /** The whole file. */
  text: string;
  keepsSpace: boolean;
  /** Whether a mark that only says something about its text counts as a code. */
  keepsMark(mark: PlacedElement): boolean;
}

const OPENER_OF = new Map(Object.entries({ ept: 'bpt', ex: 'bx', ec: 'sc', em: 'sm' }));
const OPENERS = new Set(OPENER_OF.values());

export const isTrackedChange = ({ attributes }: PlacedElement): boolean =>
  /^x-(?:sdl-(?:feedback-)?(?:added|deleted)|mq-tc)$/.test(attributes.mtype ?? '');

const isDeletion = (mark: PlacedElement): boolean =>
  isTrackedChange(mark) && (mark.attributes.mtype?.endsWith('deleted') || prefixedValue(mark, 'tctype') === 'del');

const isProtected = ({ attributes }: PlacedElement): boolean =>
  attributes.mtype === 'protected' || attributes.translate === 'no';

const isBookkeeping = (mark: PlacedElement): boolean =>
  isTrackedChange(mark) || /^(?:seg$|x-sdl-)/.test(mark.attributes.mtype ?? '');

/** A line break with indentation after it lays the file out. One without is taken as the author's. */
const withoutLayout = (text: string): string =>
  text.replace(/[ \t\n]+/g, (space) => (/\n[ \t]/.test(space) ? ' ' : space));

/** Tracked changes are read as if accepted. */
export function readPieces(parent: PlacedElement, options: InlineOptions): Piece[] {
  const { text } = options;
  const pieces: Piece[] = [];
  const waiting: PlacedElement[] = [];

  function addPair(element: PlacedElement, inner: PlacedElement, [open, close]: [string, string]): void {
    pieces.push({ kind: 'open', element, xml: open });
    inner.children.forEach(add);
    pieces.push({ kind: 'close', element, xml: close });
  }

  function takeOpener(closer: PlacedElement): PlacedElement | undefined {
    const { name, attributes } = closer;
    const { rid, startRef, id, i } = attributes;
    let at = waiting.findLastIndex(({ name: opener, attributes: its }) => {
      if (opener !== OPENER_OF.get(name)) return false;
      return rid && its.rid ? rid === its.rid : (startRef ?? rid ?? id ?? i) === (its.id ?? its.i);
    });
    // memoQ gives the halves of a pair different rids when a tracked change lies between them.
    const native = /^<\/([^\s>]+)>$/.exec(textOf(closer))?.[1];
    if (at < 0 && native) at = waiting.findLastIndex((opener) => /^<([^\s>]+)/.exec(textOf(opener))?.[1] === native);
    return at < 0 ? undefined : waiting.splice(at, 1)[0];
  }

  function addCode(element: PlacedElement): void {
    const { name, attributes, start, end } = element;
    const xml = text.slice(start, end);
    const subs = descendants(element, 'sub').filter((sub) => textOf(sub).trim());
    // With two texts in one code, the markup between them could be moved out of it.
    if (subs.length === 1 && name !== 'mrk') {
      addPair(element, subs[0], [text.slice(start, subs[0].contentStart), text.slice(subs[0].contentEnd, end)]);
    } else if (OPENERS.has(name)) {
      waiting.push(element);
      pieces.push({ kind: 'open', element, xml });
    } else if (OPENER_OF.has(name)) pieces.push({ kind: 'close', element: takeOpener(element) ?? element, xml });
    else if (name === 'it')
      pieces.push({ kind: /^(?:close|end)$/.test(attributes.pos ?? '') ? 'close' : 'open', element, xml });
    else pieces.push({ kind: 'standalone', element, xml });
  }

  function add(node: PlacedElement | string): void {
    if (typeof node === 'string') {
      const last = pieces.at(-1);
      if (typeof last === 'string') pieces[pieces.length - 1] = last + node;
      else pieces.push(node);
    } else if (node.name === 'mrk' && !isProtected(node)) {
      if (isDeletion(node)) return;
      if (isBookkeeping(node) || !options.keepsMark(node)) node.children.forEach(add);
      else addPair(node, node, tagsOf(text, node));
    } else if ((node.name === 'g' || node.name === 'pc') && node.children.length > 0)
      addPair(node, node, tagsOf(text, node));
    else addCode(node);
  }

  parent.children.forEach(add);
  return options.keepsSpace
    ? pieces
    : pieces.map((piece) => (typeof piece === 'string' ? withoutLayout(piece) : piece));
}
