import { placeTags } from '../../chart/tag-placement.ts';
import type { Target } from '../../storage/records.ts';
import { caretAt } from '../../text/change.ts';
import type { Segment, Tag } from '../../text/segment.ts';
import { tagFaults, tagKey } from '../../text/tag-order.ts';
import { activeTarget } from '../editing/document.ts';
import type { TextEdit } from '../editing/edit.ts';
import type { EditorState } from '../editing/store.ts';
import { type TaggedRange, tagsPassed } from './places.ts';

const otherHalf = ({ tags }: Segment, tag: Tag): Tag | undefined =>
  tags.find(({ id, kind }) => id === tag.id && kind !== tag.kind);

/** Puts a source's tag at the caret, or its pair around the selection. If the target has it elsewhere, it moves. */
export function insertTag(source: Segment, target: Target, selection: TaggedRange, tag: Tag): TextEdit {
  const { start, end } = selection;
  const passed = tagsPassed(target.tags, selection);
  const other = start < end ? otherHalf(source, tag) : undefined;
  const [open, last] = !other ? [undefined, tag] : tag.kind === 'open' ? [tag, other] : [other, tag];
  const others = (from: number, to?: number): Tag[] =>
    target.tags.slice(from, to).filter((each) => ![tag, other].some((one) => one && tagKey(one) === tagKey(each)));
  // The space that came with an accepted word is not part of what a pair encloses.
  const at = last.kind === 'close' && target.offeredSpace && start === target.text.length ? end - 1 : end;
  const head = [
    ...others(0, passed.start),
    ...(open ? [{ ...open, at: start }] : []),
    ...others(passed.start, passed.end),
    { ...last, at },
  ];
  return {
    kind: 'paste',
    changes: [],
    tags: [...head, ...others(passed.end)],
    selection: { ...caretAt(end), passed: caretAt(head.length) },
  };
}

/** The first missing tag or, for a selection, the first pair that is missing whole. */
export function insertNextTag(source: Segment, target: Target, selection: TaggedRange): TextEdit | undefined {
  const missing = tagFaults(source, target)?.missing ?? [];
  const pair = missing.find((tag) => missing.some(({ id, kind }) => id === tag.id && kind !== tag.kind));
  const next = (selection.start < selection.end ? pair : undefined) ?? missing.at(0);
  return next && insertTag(source, target, selection, next);
}

/** Places the missing tags, drops those that the source lacks, and mends the order. */
export function placeAllTags(source: Segment, target: Target, { start, end }: TaggedRange): TextEdit | undefined {
  if (!tagFaults(source, target)) return undefined;
  const text = target.offeredSpace ? target.text.slice(0, -1) : target.text;
  const tags = placeTags(
    source,
    { text, phrases: target.phrases.filter(({ end }) => end <= text.length) },
    target.tags,
  );
  return { kind: 'paste', changes: [], tags, selection: { start, end } };
}

/** Makes one of the edits above in the active row. */
export function editTags(state: EditorState, how: typeof insertNextTag): void {
  const edit = how(state.rows[state.active].source, activeTarget(state), state.selection);
  if (edit) state.edit(edit);
}
