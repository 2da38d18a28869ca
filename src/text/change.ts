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
  changes.reduceRight((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
