// A source and its target as segments whose tags share ids, and the way back to XML.
import type { Segment } from '../../../text/segment.ts';
import { repairTags, tagKey } from '../../../text/tag-order.ts';
import { inlinesOf, segmentOf } from '../../../text/tags.ts';
import { textOf } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import { readPieces, type Code, type Piece } from './inline.ts';
import { allBelow, tagsOf, xmlText } from './markup.ts';

export interface PairOptions {
  text: string;
  keepsSpace: { source: boolean; target: boolean };
  /** What the file says elsewhere about a code. */
  describe(element: PlacedElement): string | undefined;
}

type Ids = Map<PlacedElement, string>;

const LONGEST_LABEL = 80;

const codesIn = (pieces: Piece[]): Code[] => pieces.filter((piece) => typeof piece !== 'string');

const firstCodes = (pieces: Piece[]): Code[] => {
  const seen = new Set<PlacedElement>();
  return codesIn(pieces).filter(({ element }) => !seen.has(element) && seen.add(element));
};

const ownId = ({ attributes: { id, mid, startRef, rid } }: PlacedElement): string => id ?? mid ?? startRef ?? rid ?? '';
const markKey = (mark: PlacedElement): string => `${mark.attributes.mtype} ${ownId(mark)}`;

/** Ways to know a source's code in a target, surest first. Some tools number a target's codes afresh. */
const LIKENESSES: ((code: Code) => string | undefined)[] = [
  ({ xml }) => xml,
  ({ element }) => `${element.name} ${ownId(element)} ${element.name === 'g' ? '' : textOf(element)}`,
  ({ element, kind }) => (kind === 'standalone' || element.name === 'bpt' ? textOf(element) || undefined : undefined),
  ({ element }) => ownId(element) || undefined,
  ({ element }) => element.attributes.dataRef ?? element.attributes.dataRefStart,
];

function matchIds(source: Code[], sourceIds: Ids, target: Code[]): Ids {
  const ids: Ids = new Map();
  const free = new Set(source);
  for (const likeness of LIKENESSES) {
    const byKey = new Map<string, Code[]>();
    for (const code of free) {
      const key = likeness(code);
      if (key === undefined) continue;
      const alike = byKey.get(`${code.kind} ${key}`) ?? [];
      alike.push(code);
      byKey.set(`${code.kind} ${key}`, alike);
    }
    for (const code of target) {
      const twin = ids.has(code.element) ? undefined : byKey.get(`${code.kind} ${likeness(code)}`)?.shift();
      if (twin && free.delete(twin)) ids.set(code.element, sourceIds.get(twin.element)!);
    }
  }
  let next = source.length;
  for (const { element } of target) if (!ids.has(element)) ids.set(element, `${++next}`);
  return ids;
}

const toSegment = (pieces: Piece[], ids: Ids): Segment =>
  segmentOf(
    pieces.map((piece) => (typeof piece === 'string' ? piece : { id: ids.get(piece.element)!, kind: piece.kind })),
  );

function labelOf({ element, kind }: Code, options: PairOptions): string {
  const { name, attributes: its } = element;
  const holdsText = ['g', 'pc'].includes(name) || (name === 'mrk' && kind !== 'standalone');
  const labels = [
    its.disp ?? its.dispStart,
    options.describe(element),
    holdsText ? undefined : textOf(element),
    its['equiv-text'] ?? its.equiv ?? its.equivStart,
    its.hex && `U+${its.hex}`,
    (its.ctype ?? its.subType ?? its.mtype ?? its.type)?.replace(/^(?:x-|xlf:)/, ''),
  ];
  const label =
    labels
      .find((found) => found?.trim())
      ?.replace(/\s+/g, ' ')
      .trim() ?? `${name} ${ownId(element)}`.trim();
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

export class SegmentPair {
  readonly source: Segment;
  /** Absent if it is empty. */
  readonly target?: Segment;
  readonly codes: Record<string, string> = {};
  private readonly xmlOfTag: Map<string, string>;
  /** The tags of the comments that only the target has. */
  private readonly comments: [string, string][];

  constructor(source: PlacedElement, target: PlacedElement | undefined, options: PairOptions) {
    const { text, keepsSpace } = options;
    const marksIn = (parent?: PlacedElement): PlacedElement[] => allBelow(parent).filter(({ name }) => name === 'mrk');
    const [inSource, inTarget] = [source, target].map((side) => new Set(marksIn(side).map(markKey)));
    const isTranslated = target !== undefined && textOf(target).trim() !== '';
    // An annotation that only one side has is no missing or extra tag.
    const keepsMark = (mark: PlacedElement): boolean =>
      inSource.has(markKey(mark)) && (!isTranslated || inTarget.has(markKey(mark)));
    const pieces = readPieces(source, { text, keepsMark, keepsSpace: keepsSpace.source });
    const firsts = firstCodes(pieces);
    const ids: Ids = new Map(firsts.map(({ element }, at) => [element, `${at + 1}`]));
    this.source = toSegment(pieces, ids);
    this.xmlOfTag = new Map(
      codesIn(pieces).map(({ element, kind, xml }) => [tagKey({ id: ids.get(element)!, kind }), xml]),
    );
    for (const code of firsts) this.codes[ids.get(code.element)!] = labelOf(code, options);

    const targetPieces = target ? readPieces(target, { text, keepsMark, keepsSpace: keepsSpace.target }) : [];
    const given = toSegment(targetPieces, matchIds(firsts, ids, firstCodes(targetPieces)));
    if (given.text.trim() || given.tags.length > 0) this.target = given;
    this.comments = marksIn(target)
      .filter(
        (mark) => mark.attributes.mtype === 'x-sdl-comment' || (mark.attributes.type === 'comment' && !keepsMark(mark)),
      )
      .map((mark) => tagsOf(text, mark));
  }

  /** A new target's content. Comments on words of the old one now cover all of it. */
  xml(segment: Segment): string {
    const content = inlinesOf({ text: segment.text, tags: repairTags(this.source, segment) })
      .map((inline) => (typeof inline === 'string' ? xmlText(inline) : this.xmlOfTag.get(tagKey(inline))))
      .join('');
    return this.comments.reduceRight((inner, [open, close]) => open + inner + close, content);
  }
}
