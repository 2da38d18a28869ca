// Stretches of a marked-up file that are translated in place. One may lie inside a tag of another, as alt text does.
import type { TextChange, TextRange } from '../../../text/change.ts';
import type { Segment, Tag } from '../../../text/segment.ts';
import { tagKey } from '../../../text/tag-order.ts';
import { isSameSegment, inlinesOf, segmentOf, type Inline } from '../../../text/tags.ts';
import type { DocumentUnit, Translation } from '../types.ts';

/** A tag, with the place of its markup in the file. */
export interface Code extends TextRange, Omit<Tag, 'at'> {
  meaning: string;
  /** Only a line break has it: the white space after it in the file, which may be none. */
  gap?: TextRange;
}

/** The file's text in a range, with the translations inside it. */
export type Copy = (range: TextRange) => string;

export interface Passage extends TextRange {
  unit: DocumentUnit;
  write(segment: Segment, copy: Copy): string;
}

const MEANING_LENGTH = 80;
const SPACES = /[\t\n\f\r ]+/g;

/** White space is collapsed as a browser does it. A line break leaves a space, since engines do not see tags. */
function sourceOf(pieces: readonly (string | Code)[]): Segment {
  const inlines: Inline[] = [];
  let spaced = true;
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      const text = piece.replace(SPACES, ' ');
      inlines.push(spaced ? text.replace(/^ /, '') : text);
      if (text) spaced = text.endsWith(' ');
      continue;
    }
    inlines.push(piece);
    if (piece.gap && !spaced) inlines.push(' ');
    if (piece.kind === 'standalone') spaced = Boolean(piece.gap);
  }
  return segmentOf(inlines);
}

/** A translation's text and codes, without the space that `sourceOf` puts beside a line break. */
function piecesOf(segment: Segment, codes: ReadonlyMap<string, Code>): (string | Code)[] {
  const pieces = inlinesOf(segment).flatMap<string | Code>((inline) =>
    typeof inline === 'string' ? inline.replace(SPACES, ' ') : (codes.get(tagKey(inline)) ?? []),
  );
  const isBreak = (piece?: string | Code): boolean => typeof piece === 'object' && Boolean(piece.gap);
  return pieces.map((piece, at) => {
    if (typeof piece !== 'string') return piece;
    const text = isBreak(pieces[at - 1]) ? piece.replace(/^ /, '') : piece;
    return isBreak(pieces[at + 1]) ? text.replace(/ $/, '') : text;
  });
}

/** Running text, or with a `context` a label. Undefined if it has no letter or digit. */
export function passageOf<C extends Code>(
  { start, end }: TextRange,
  pieces: readonly (string | C)[],
  write: (pieces: (string | C)[], copy: Copy) => string,
  context?: string,
): Passage | undefined {
  const source = sourceOf(pieces);
  if (!/[\p{L}\p{N}]/u.test(source.text)) return undefined;
  const codes = pieces.filter((piece) => typeof piece !== 'string');
  const meanings = codes
    .toReversed()
    .map(({ id, meaning }) => [id, meaning.replace(SPACES, ' ').slice(0, MEANING_LENGTH)]);
  const brief = { ...(context && { context }), ...(codes.length > 0 && { codes: Object.fromEntries(meanings) }) };
  return {
    start,
    end,
    unit: { source, ...(!context && { paragraph: true }), ...(Object.keys(brief).length > 0 && { brief }) },
    write: (segment, copy) =>
      write(piecesOf(segment, new Map(codes.map((code) => [tagKey(code), code]))) as (string | C)[], copy),
  };
}

export const inReadingOrder = (passages: readonly Passage[]): Passage[] =>
  passages.toSorted((a, b) => a.start - b.start || b.end - a.end);

/** The changes that put translations in place of passages, which are in reading order. */
export function changesFor(
  text: string,
  passages: readonly Passage[],
  translations: readonly (Translation | undefined)[],
): TextChange[] {
  const edits = passages.flatMap((passage, at) => {
    const segment = translations[at]?.segment;
    return segment && !isSameSegment(passage.unit.source, segment) ? [{ ...passage, segment }] : [];
  });
  function changesIn({ start, end }: TextRange, low: number): TextChange[] {
    for (let high = edits.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edits[middle].start < start) low = middle + 1;
      else high = middle;
    }
    const changes: TextChange[] = [];
    for (let at = low; at < edits.length && edits[at].start < end; at++) {
      const edit = edits[at];
      if (edit.start < (changes.at(-1)?.to ?? 0)) continue;
      changes.push({
        from: edit.start,
        to: edit.end,
        insert: edit.write(edit.segment, (range) => copy(range, at + 1)),
      });
    }
    return changes;
  }
  function copy(range: TextRange, first: number): string {
    const changes = changesIn(range, first);
    const head = changes.map(({ from, insert }, at) => text.slice(changes[at - 1]?.to ?? range.start, from) + insert);
    return head.join('') + text.slice(changes.at(-1)?.to ?? range.start, range.end);
  }
  return changesIn({ start: 0, end: text.length }, 0);
}
