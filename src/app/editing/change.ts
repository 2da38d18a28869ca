/** Replaces `from` to `to`. In a list, changes are in order, do not overlap and all use the old text's offsets. */
export interface Change {
  from: number;
  to: number;
  insert: string;
}

export interface Range {
  start: number;
  end: number;
}

export const caretAt = (position: number): Range => ({ start: position, end: position });

export const applyChanges = (text: string, changes: readonly Change[]): string =>
  changes.reduceRight((rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to), text);

/** A position inside a change, or where it inserts, goes to the start of the new text. */
export const mapPosition = (position: number, changes: readonly Change[]): number =>
  changes.reduceRight(
    (at, { from, to, insert }) => (at <= from ? at : at < to ? from : at + insert.length - (to - from)),
    position,
  );

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The one change that leaves the texts' common start and end alone. */
export function difference(before: string, after: string): Change[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head > 0 && isLowSurrogate(before, head)) head--;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--;
  return [{ from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) }];
}
