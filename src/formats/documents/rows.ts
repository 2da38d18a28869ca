// A unit is cut into the editor's rows, and put together again from their translations.
import type { Segment } from '../../text/segment.ts';
import { splitSentences } from '../../text/sentences.ts';
import { joinSegments, standsAsWord } from '../../text/tags.ts';
import { isWord } from '../../text/tokens.ts';
import type { Brief, DocumentUnit, Translation } from './types.ts';

/** Where a row stands in its project. The rows of one unit are neighbours. */
export interface Place {
  file: number;
  unit: number;
  /** The white space and tags around the row, which the translator does not see. */
  before?: Segment;
  after?: Segment;
}

/** What splitting and joining work on. */
export interface SourceRow {
  source: Segment;
  place: Place;
}

export interface UnitRow extends SourceRow {
  given?: Translation;
  reference?: string;
  brief?: Brief;
}

/** A position in a segment: so many characters and so many tags stand before it. */
interface Cut {
  at: number;
  tag: number;
}

const between = ({ text, tags }: Segment, from: Cut, to: Cut): Segment => ({
  text: text.slice(from.at, to.at),
  tags: tags.slice(from.tag, to.tag).map((tag) => ({ ...tag, at: tag.at - from.at })),
});

const unlessEmpty = (segment: Segment): Segment | undefined =>
  segment.text || segment.tags.length > 0 ? segment : undefined;

/**
 * The cuts around a stretch of text. A tag at its edge is inside only if its other half is within the text, so a
 * sentence that is bold all through shows no tags.
 */
function cutsAround({ tags }: Segment, start: number, end: number, floor: number): [Cut, Cut] {
  let first = floor;
  while (first < tags.length && tags[first].at <= start) first++;
  let last = first;
  while (last < tags.length && tags[last].at < end) last++;
  const [low, high] = [first, last];
  const inside = new Set(tags.slice(low, high).map(({ id }) => id));
  for (let at = low - 1; at >= floor && tags[at].at === start; at--) if (inside.has(tags[at].id)) first = at;
  for (let at = high; at < tags.length && tags[at].at === end; at++) if (inside.has(tags[at].id)) last = at + 1;
  return [
    { at: start, tag: first },
    { at: end, tag: last },
  ];
}

function cutRows(whole: Segment, cuts: readonly [Cut, Cut][], { file, unit }: Place): SourceRow[] {
  const end = { at: whole.text.length, tag: whole.tags.length };
  return cuts.map(([from, to], at) => {
    const before = unlessEmpty(between(whole, cuts[at - 1]?.[1] ?? { at: 0, tag: 0 }, from));
    const after = at === cuts.length - 1 ? unlessEmpty(between(whole, to, end)) : undefined;
    return {
      source: between(whole, from, to),
      place: { file, unit, ...(before && { before }), ...(after && { after }) },
    };
  });
}

function cutAtSpans(whole: Segment, spans: readonly { start: number; end: number }[], place: Place): SourceRow[] {
  const cuts: [Cut, Cut][] = [];
  for (const [at, { start, end }] of spans.entries()) {
    const floor = cuts.at(-1)?.[1] ?? { at: 0, tag: 0 };
    let [from, to] = cutsAround(whole, start, end, floor.tag);
    // Inline code may be a sentence's first or last word, and must be free to move.
    const [before, after] = [whole.tags[from.tag - 1], whole.tags[to.tag]];
    if (from.tag > floor.tag && before.at < start && standsAsWord(whole, before) && !/^\p{Lu}/u.test(whole.text[start]))
      from = { at: before.at, tag: from.tag - 1 };
    if (at === spans.length - 1 && after && standsAsWord(whole, after) && isWord(whole.text[end - 1]))
      to = { at: after.at, tag: to.tag + 1 };
    cuts.push([from, to]);
  }
  return cutRows(whole, cuts, place);
}

/** The cuts that leave out only the white space outside all text and tags. */
function trimming({ text, tags }: Segment): [Cut, Cut] {
  const start = Math.min(text.length - text.trimStart().length, tags[0]?.at ?? Infinity);
  const end = Math.max(start, text.trimEnd().length, tags.at(-1)?.at ?? 0);
  return [
    { at: start, tag: 0 },
    { at: end, tag: tags.length },
  ];
}

const trimmed = (segment: Segment): Segment => between(segment, ...trimming(segment));

/** A paragraph gives a row for each sentence, and none if it has no letter or digit. Any other unit gives one. */
export function rowsOf(
  { source, paragraph, given, reference, brief }: DocumentUnit,
  place: Place,
  language: string,
): UnitRow[] {
  if (!paragraph) {
    const [row] = cutRows(source, [trimming(source)], place);
    return [
      {
        ...row,
        ...(given && { given: { ...given, segment: trimmed(given.segment) } }),
        ...(reference && { reference }),
        ...(brief && { brief }),
      },
    ];
  }
  if (!/[\p{L}\p{N}]/u.test(source.text)) return [];
  return cutAtSpans(source, splitSentences(source.text, language), place).map((row) => {
    if (!brief) return row;
    const ids = new Set(row.source.tags.map(({ id }) => id));
    // The last sentence of a long paragraph needs no list of all the codes before it.
    const codes = Object.entries(brief.codes ?? {}).filter(([id]) => ids.has(id));
    return { ...row, brief: { ...brief, codes: codes.length > 0 ? Object.fromEntries(codes) : undefined } };
  });
}

const NOTHING: Segment = { text: '', tags: [] };

/** The rows of a unit as one segment again. */
export const rejoin = (rows: readonly SourceRow[]): Segment =>
  joinSegments(rows.flatMap(({ source, place }) => [place.before ?? NOTHING, source, place.after ?? NOTHING]));

/** Two rows from one, cut at an index of its source. Undefined if one of them would have no text. */
export function splitRow(row: SourceRow, at: number): [SourceRow, SourceRow] | undefined {
  const { text } = row.source;
  const [head, tail] = [text.slice(0, at).trimEnd(), text.slice(at).trimStart()];
  if (!head.trim() || !tail.trim() || /^[\p{M}\udc00-\udfff]/u.test(tail)) return undefined;
  const [, headEnd] = cutsAround(row.source, 0, head.length, 0);
  const [tailStart] = cutsAround(row.source, text.length - tail.length, text.length, headEnd.tag);
  // The opening tags stay with the first row, so their closing halves do too.
  const opened = new Set(row.source.tags.slice(0, headEnd.tag).map(({ id }) => id));
  while (
    headEnd.tag < tailStart.tag &&
    row.source.tags[headEnd.tag].at === head.length &&
    opened.has(row.source.tags[headEnd.tag].id)
  )
    headEnd.tag++;
  const end = { at: text.length, tag: row.source.tags.length };
  const [first, second] = cutRows(
    row.source,
    [
      [{ at: 0, tag: 0 }, headEnd],
      [tailStart, end],
    ],
    row.place,
  );
  return [
    { ...first, place: { ...first.place, before: row.place.before } },
    { ...second, place: { ...second.place, after: row.place.after } },
  ];
}

export const inOneUnit = (a: SourceRow, b: SourceRow): boolean =>
  a.place.file === b.place.file && a.place.unit === b.place.unit;

/** One row from two neighbours of a unit. What stood between them, `second.place.before`, is now inside it. */
export const joinRows = (first: SourceRow, second: SourceRow): SourceRow => ({
  source: joinSegments([first.source, second.place.before ?? NOTHING, second.source]),
  place: { ...first.place, after: second.place.after },
});
