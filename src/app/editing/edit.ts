import { isUntouched, type Effort, type Row, type Target, type TargetPhrase } from '../../storage/records.ts';
import { applyChanges, caretAt, type TextChange, mapPosition } from '../../text/change.ts';
import type { Segment, Tag } from '../../text/segment.ts';
import { followChanges, followPhrases } from '../tags/following.ts';
import { sameTags, type TaggedRange } from '../tags/places.ts';
import { mapPhrases } from './phrases.ts';

export interface TextEdit {
  /**
   * A word and a suggestion are accepted offers. A sequel is what the app does to finish the translator's last edit:
   * it costs nothing, and is undone with that edit.
   */
  kind: 'key' | 'composition' | 'paste' | 'pick' | 'move' | 'word' | 'suggestion' | 'sequel';
  changes: readonly TextChange[];
  /** In the new text. */
  selection: TaggedRange;
  /** The phrases of the new text. Without them, the old phrases follow the changes. */
  phrases?: TargetPhrase[];
  /** The tags of the new text. Without them, the old tags follow the phrases, or else the changes. */
  tags?: readonly Tag[];
  /** The letters that were typed into a menu to make this pick. */
  filterKeys?: number;
  /** The new text is the engines' draft. */
  drafted?: boolean;
}

/** Every change to a target is one of these, and goes through `applyEdit`. */
export type Edit = TextEdit | { kind: 'undo' } | { kind: 'redo' };

interface Snapshot {
  target: Target;
  selection: TaggedRange;
}

export interface History {
  past: readonly Snapshot[];
  future: readonly Snapshot[];
  /** The edit that the next one may join, to be undone with it. */
  last?: TextEdit;
  /** Rises with each edit of any row. */
  turn?: number;
}

export interface Editing {
  row: Row;
  selection: TaggedRange;
  history: History;
}

export const EMPTY_TARGET: Target = { text: '', tags: [], phrases: [] };
export const NO_HISTORY: History = { past: [], future: [] };
const UNDO_DEPTH = 200;
const UNDO_ROWS = 100;

let turns = 0;

/** Once so many rows have a history, each further one takes the place of the one edited longest ago. */
export function withHistory(
  histories: Readonly<Record<number, History>>,
  row: number,
  history: History,
): Record<number, History> {
  const next = { ...histories, [row]: { ...history, turn: ++turns } };
  const rows = row in histories ? [] : Object.keys(histories).map(Number);
  if (rows.length >= UNDO_ROWS) delete next[rows.reduce((a, b) => ((next[b].turn ?? 0) < (next[a].turn ?? 0) ? b : a))];
  return next;
}

export const changeTarget = (target: Target, changes: readonly TextChange[], phrases: TargetPhrase[]): Target => ({
  text: applyChanges(target.text, changes),
  tags: target.tags.map((tag) => ({ ...tag, at: mapPosition(tag.at, changes) })),
  phrases,
});

/** Undo takes back a word, a run of deletions or a whole composition at a time. */
function joins(last: TextEdit | undefined, edit: TextEdit): boolean {
  if (edit.kind === 'sequel') return true;
  if ((last?.kind !== 'key' && last?.kind !== 'composition') || edit.changes.length !== 1) return false;
  const [{ from, to, insert }] = edit.changes;
  if (last.selection.end < from || last.selection.end > to) return false;
  if (edit.kind === 'composition') return last.kind === 'composition' || from < to;
  if (edit.kind !== 'key') return false;
  const wasDeleting = last.changes.every((change) => change.insert === '');
  return insert === '' ? wasDeleting : !wasDeleting && from === to && !/\s/.test(insert);
}

function counted(effort: Effort, edit: Edit): Effort {
  const { keys, picks } = effort;
  if (edit.kind === 'sequel') return effort;
  return edit.kind === 'pick' ? { keys: keys + (edit.filterKeys ?? 0), picks: picks + 1 } : { keys: keys + 1, picks };
}

function edited({ target, selection }: Snapshot, { kind, changes, phrases, tags, drafted }: TextEdit): Target {
  const next = changeTarget(target, changes, phrases ?? mapPhrases(target, changes, true));
  if (tags) next.tags = [...tags];
  else if (target.tags.length > 0)
    next.tags = phrases ? followPhrases(target, next, changes) : followChanges(target.tags, changes, selection);
  const isEngines = (kind === 'pick' || kind === 'sequel') && !target.handmade && !phrases?.some(({ typed }) => typed);
  if (!drafted && !isEngines) next.handmade = true;
  const keepsSpace = target.offeredSpace && changes.every(({ to }) => to < target.text.length);
  const endsInSpace = next.text.endsWith(' ') && next.tags.at(-1)?.at !== next.text.length;
  if ((keepsSpace || kind === 'word' || kind === 'suggestion') && endsInSpace) next.offeredSpace = true;
  return next;
}

/** Returns the same object if there is nothing to undo or redo. */
export function applyEdit(editing: Editing, edit: Edit): Editing {
  const { row, history } = editing;
  const { past, future } = history;
  const present: Snapshot = { target: row.target ?? EMPTY_TARGET, selection: editing.selection };
  const arrive = (next: Snapshot | undefined, nextHistory: History): Editing => {
    if (!next) return editing;
    const confirmed =
      row.confirmed && next.target.text === present.target.text && sameTags(next.target.tags, present.target.tags);
    return {
      row: { ...row, target: next.target, confirmed, effort: counted(row.effort, edit) },
      selection: next.selection,
      history: nextHistory,
    };
  };

  if (edit.kind === 'undo') return arrive(past.at(-1), { past: past.slice(0, -1), future: [...future, present] });
  if (edit.kind === 'redo') return arrive(future.at(-1), { past: [...past, present], future: future.slice(0, -1) });
  return arrive(
    { target: edited(present, edit), selection: edit.selection },
    { past: joins(history.last, edit) ? past : [...past, present].slice(-UNDO_DEPTH), future: [], last: edit },
  );
}

/** Puts a whole text in place of the target: the source, or a fresh draft with its phrases. */
export const replaceAll = (
  target: Target,
  { text, tags, phrases = [] }: Segment & { phrases?: TargetPhrase[] },
): TextEdit => ({
  kind: 'paste',
  changes: [{ from: 0, to: target.text.length, insert: text }],
  selection: { ...caretAt(text.length), ...(tags.length > 0 && { passed: caretAt(tags.length) }) },
  phrases,
  tags,
});

export const dropOfferedSpace = ({ text }: Target): TextEdit => ({
  kind: 'sequel',
  changes: [{ from: text.length - 1, to: text.length, insert: '' }],
  selection: caretAt(text.length - 1),
});

/** A draft that comes late is kept for the meter, but never replaces what the translator wrote, nor fills a locked row. */
export const withDraft = (row: Row, draft: Target): Row => ({
  ...row,
  draft: draft.text,
  target: row.brief?.locked ? row.target : isUntouched(row) ? draft : (row.target ?? draft),
});
