// The store counts characters alone. The editor also counts each chip, so that the caret can stand on either side.
import type { TextRange } from '../../text/change.ts';
import type { Tag } from '../../text/segment.ts';

export interface TaggedRange extends TextRange {
  /** How many tags stand before each end. Without it, a range leaves out the tags at its ends. */
  passed?: TextRange;
}

const countBefore = (tags: readonly Tag[], at: number): number => tags.filter((tag) => tag.at < at).length;

export function tagsPassed(tags: readonly Tag[], { start, end, passed }: TaggedRange): TextRange {
  const near = (at: number, wanted: number): number =>
    Math.max(countBefore(tags, at), Math.min(wanted, countBefore(tags, at + 1)));
  if (passed) return { start: near(start, passed.start), end: near(end, passed.end) };
  if (start < end) return { start: near(start, Infinity), end: near(end, 0) };
  const count = near(start, start === 0 ? 0 : Infinity);
  return { start: count, end: count };
}

export function toEditor(tags: readonly Tag[], range: TaggedRange): TextRange {
  const passed = tagsPassed(tags, range);
  return { start: range.start + passed.start, end: range.end + passed.end };
}

export function fromEditor(tags: readonly Tag[], range: TextRange): TaggedRange {
  if (tags.length === 0) return range;
  const [start, end] = [range.start, range.end].map((place) => tags.filter(({ at }, n) => at + n < place).length);
  return { start: range.start - start, end: range.end - end, passed: { start, end } };
}

export const sameTags = (a: readonly Tag[], b: readonly Tag[]): boolean =>
  a.length === b.length && a.every(({ id, kind, at }, n) => id === b[n].id && kind === b[n].kind && at === b[n].at);
