import type { Tag } from '../text/segment.ts';
import type { Phrase } from './draft.ts';

/** Moves a source's tags into its translation: a pair encloses the phrases that translate what it enclosed. */
export function placeTags(tags: readonly Tag[], phrases: readonly Phrase[], length: number): Tag[] {
  const before = (at: number): number => {
    const previous = phrases.findLast((phrase) => phrase.sourceEnd === at);
    const next = phrases.find((phrase) => phrase.sourceEnd > at);
    return at === 0 ? 0 : next ? (previous?.end ?? next.start) : length;
  };
  const place = (tag: Tag): number => {
    const open = tags.find(({ id, kind }) => id === tag.id && kind === 'open');
    const close = tags.find(({ id, kind }) => id === tag.id && kind === 'close');
    if (!open || !close) return before(tag.at);
    const inside = phrases.filter((phrase) => phrase.sourceStart < close.at && phrase.sourceEnd > open.at);
    if (inside.length === 0) return before(open.at);
    return tag === open ? inside[0].start : inside.at(-1)!.end;
  };
  return tags.map((tag) => ({ ...tag, at: place(tag) })).sort((a, b) => a.at - b.at);
}
