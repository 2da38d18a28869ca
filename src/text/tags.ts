import type { Segment, Tag } from './segment.ts';

/** A segment as a list in reading order. Tags at one place keep the order in which they are listed. */
export type Inline = string | Omit<Tag, 'at'>;

export function inlinesOf({ text, tags }: Segment): Inline[] {
  const inlines: Inline[] = [];
  let from = 0;
  for (const { id, kind, at } of tags) {
    if (at > from) inlines.push(text.slice(from, (from = at)));
    inlines.push({ id, kind });
  }
  if (from < text.length) inlines.push(text.slice(from));
  return inlines;
}

export function segmentOf(inlines: Iterable<Inline>): Segment {
  let text = '';
  const tags: Tag[] = [];
  for (const inline of inlines) {
    if (typeof inline === 'string') text += inline;
    else tags.push({ id: inline.id, kind: inline.kind, at: text.length });
  }
  return { text, tags };
}

export const isSameSegment = (a: Segment, b: Segment): boolean =>
  a.text === b.text && JSON.stringify(inlinesOf(a)) === JSON.stringify(inlinesOf(b));

export const joinSegments = (segments: readonly Segment[]): Segment => segmentOf(segments.flatMap(inlinesOf));

/** As `Press <1>OK</1><2/>`. Tags are numbered by their order in `ids`, which the two sides of a pair share. */
export function showTags(segment: Segment, ids: string[] = []): string {
  const show = ({ id, kind }: Omit<Tag, 'at'>): string => {
    const n = ids.indexOf(id) + 1 || ids.push(id);
    return { open: `<${n}>`, close: `</${n}>`, standalone: `<${n}/>` }[kind];
  };
  return inlinesOf(segment)
    .map((inline) => (typeof inline === 'string' ? inline : show(inline)))
    .join('');
}

/** The reverse of `showTags`. */
export const parseTags = (shown: string): Segment =>
  segmentOf(
    shown.split(/(<\/?\d+\/?>)/).map((part, at): Inline => {
      if (at % 2 === 0) return part;
      const kind = part[1] === '/' ? 'close' : part.endsWith('/>') ? 'standalone' : 'open';
      return { id: /\d+/.exec(part)![0], kind };
    }),
  );

/** Whether a standalone tag has the place of a word, as inline code does: it touches no letter, and a space sets it off. */
export function standsAsWord({ text }: Segment, { kind, at }: Tag): boolean {
  const [before = '', after = ''] = [text[at - 1], text[at]];
  return (
    kind === 'standalone' && !/[\p{L}\p{N}]/u.test(before + after) && (before === ' ' || (at === 0 && after === ' '))
  );
}
