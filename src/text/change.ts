/** UTF-16 indexes, end exclusive. */
export interface TextRange {
  start: number;
  end: number;
}

/** Replaces `from` to `to`. A list of changes is in order, and all its offsets are those of the old text. */
export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

export const applyChanges = (text: string, changes: readonly TextChange[]): string =>
  changes.map(({ from, insert }, at) => text.slice(changes[at - 1]?.to ?? 0, from) + insert).join('') +
  text.slice(changes.at(-1)?.to ?? 0);

export const caretAt = (position: number): TextRange => ({ start: position, end: position });

/** A position inside a change, or where it inserts, goes to the start of the new text. */
export const mapPosition = (position: number, changes: readonly TextChange[]): number =>
  changes.reduceRight(
    (at, { from, to, insert }) => (at <= from ? at : at < to ? from : at + insert.length - (to - from)),
    position,
  );

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The one change that leaves the texts' common start and end alone. */
export function difference(before: string, after: string): TextChange[] {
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
