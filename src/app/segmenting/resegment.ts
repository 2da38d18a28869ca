// Splitting and joining, as changes to the editor's state. A string is the reason why one cannot be made.
import { inOneUnit, joinRows, splitRow } from '../../formats/documents/rows.ts';
import type { Brief } from '../../formats/documents/types.ts';
import { isUntouched, type Row, type Target } from '../../storage/records.ts';
import { caretAt } from '../../text/change.ts';
import { plainSegment } from '../../text/segment.ts';
import { needsSpace } from '../../text/spacing.ts';
import { tagKey } from '../../text/tag-order.ts';
import { joinSegments } from '../../text/tags.ts';
import { finishedText, shownTarget } from '../editing/document.ts';
import { EMPTY_TARGET, type History } from '../editing/edit.ts';
import { lessonCount, withLesson } from '../editing/lessons.ts';
import type { EditorState } from '../editing/store.ts';
import { arranged } from '../outside/answers.ts';

export type Resegmented = Partial<EditorState> | string;

const NO_EFFORT = { keys: 0, picks: 0 };

const freshId = (rows: readonly Row[]): number => rows.reduce((most, { id }) => Math.max(most, id), 0) + 1;

/** Puts `parts` in place of `count` rows, and renumbers all that is kept by row. */
function spliced(state: EditorState, index: number, count: number, parts: Row[]): Partial<EditorState> {
  const growth = parts.length - count;
  const moved = (row: number): number[] => (row < index ? [row] : row < index + count ? [] : [row + growth]);
  const remap = <T>(byRow: Readonly<Record<number, T>>): Record<number, T> =>
    Object.fromEntries(Object.entries(byRow).flatMap(([row, value]) => moved(Number(row)).map((to) => [to, value])));

  let lessons = state.lessons.flatMap(({ row, number }) => moved(row).map((to) => ({ row: to, number })));
  // Withdrawing what the rows taught outdates the drafts below them, as teaching it did.
  if (state.rows.slice(index, index + count).some((row) => row.lesson)) {
    const lesson = lessonCount(state.lessons) + 1;
    lessons = withLesson(lessons, { row: index, number: lesson });
    parts = parts.with(0, { ...parts[0], lesson });
  }
  const rows = state.rows
    .toSpliced(index, count, ...parts)
    .map((row, at) => (row.index === at ? row : { ...row, index: at }));
  return {
    rows,
    project: { ...state.project, segments: rows.length },
    histories: remap(state.histories),
    faults: remap(state.faults),
    lessons,
    shown: state.shown && [...state.shown.flatMap(moved), ...parts.map((_, at) => index + at)].sort((a, b) => a - b),
    active: index,
    selection: caretAt(0),
    phrase: undefined,
    menuItem: undefined,
    offer: undefined,
  };
}

/** What makes a target the translator's. The split or join counts as a key, so no draft replaces a confirmed one. */
function kept(rows: readonly Row[], target: Target): Pick<Row, 'target' | 'effort' | 'given'> {
  const sum = (key: keyof Row['effort']): number => rows.reduce((total, { effort }) => total + effort[key], 0);
  return {
    target: { ...target, handmade: true },
    effort: { keys: sum('keys') + 1, picks: sum('picks') },
    given: rows.some(({ given }) => given) || undefined,
  };
}

/** A machine translation that came with the file is of the segment as it was. */
const briefOf = (first?: Brief, second?: Brief): Brief | undefined =>
  (first ?? second) && { ...second, ...first, codes: { ...first?.codes, ...second?.codes }, machine: undefined };

export function split(state: EditorState, index: number, at: number): Resegmented {
  const row = state.rows[index];
  if (row.brief?.locked) return `Segment ${index + 1} is locked, so it cannot be split.`;
  const [head, tail] = splitRow(row, at) ?? [];
  if (!head || !tail) return 'Click in the source where the second segment should start, with text on both sides.';

  const blank = { index, brief: briefOf(row.brief), confirmed: false, effort: { ...NO_EFFORT } };
  const { id, note, reference, log, target = EMPTY_TARGET } = row;
  const ownTags = new Set(head.source.tags.map(tagKey));
  const work =
    !isUntouched(row) &&
    kept([row], {
      ...target,
      tags: target.tags.filter((tag) => ownTags.has(tagKey(tag))),
      phrases: target.phrases.filter(({ sourceEnd }) => sourceEnd <= head.source.text.length),
    });
  return spliced(state, index, 1, [
    { ...blank, ...head, id, note, reference, log, ...work },
    { ...blank, ...tail, id: freshId(state.rows) },
  ]);
}

function joinTargets({ project }: EditorState, first: Row, second: Row): Target {
  const [head, tail] = [first, second].map((row) => shownTarget(project, row) ?? EMPTY_TARGET);
  const text = finishedText(head);
  const finished = { text, tags: head.tags.map((tag) => ({ ...tag, at: Math.min(tag.at, text.length) })) };
  const between = second.place.before ?? plainSegment('');
  // Chinese sentences touch, but their English translations must not.
  const touching = !between.text && /\S$/.test(text) && /^\S/.test(tail.text);
  const space = touching && needsSpace(text, tail.text) ? ' ' : '';
  const joined = joinSegments([finished, between, plainSegment(space), tail]);
  const shift = joined.text.length - tail.text.length;
  const sourceShift = first.source.text.length + between.text.length;
  const later = tail.phrases.map((phrase) => ({
    ...phrase,
    start: phrase.start + shift,
    end: phrase.end + shift,
    sourceStart: phrase.sourceStart + sourceShift,
    sourceEnd: phrase.sourceEnd + sourceShift,
  }));
  const phrases = [...head.phrases.filter(({ end }) => end <= text.length), ...later];
  return { text: joined.text, tags: [...joined.tags], phrases };
}

export function join(state: EditorState, index: number): Resegmented {
  const pair = state.rows.slice(index, index + 2);
  if (pair.length < 2) return 'This is the last segment, so there is none to join it with.';
  const [first, second] = pair;
  if (first.place.file !== second.place.file) return 'The next segment is in another file, so they cannot be joined.';
  if (!inOneUnit(first, second))
    return 'The next segment is in another paragraph or unit of the file, so they cannot be joined.';
  const locked = pair.find(({ brief }) => brief?.locked);
  if (locked) return `Segment ${locked.index + 1} is locked, so it cannot be joined.`;

  const both = (key: 'note' | 'reference', separator: string): string | undefined =>
    pair.flatMap((row) => row[key] || []).join(separator) || undefined;
  const log = first.log || second.log ? { ...first.log } : undefined;
  for (const [key, count] of Object.entries(second.log ?? {}) as [keyof NonNullable<Row['log']>, number][])
    log![key] = (log![key] ?? 0) + count;
  const joined: Row = {
    ...joinRows(first, second),
    index,
    id: first.id,
    brief: briefOf(first.brief, second.brief),
    note: both('note', '\n'),
    reference: both('reference', ' '),
    log,
    confirmed: false,
    effort: { ...NO_EFFORT },
    ...(!pair.every(isUntouched) && kept(pair, joinTargets(state, first, second))),
  };
  return spliced(state, index, 2, [joined]);
}

/** The rows that a split or join has done away with. The memory must forget them. */
export function replacedRows(before: readonly Row[], after: readonly Row[]): Row[] {
  if (before.length === after.length) return [];
  const index = before.findIndex((row, at) => row.source !== after[at].source);
  return before.slice(index, index + (after.length < before.length ? 2 : 1));
}

/** A split or join, with all that is needed to take it back. */
export interface Regrouping {
  replaced: Row[];
  histories: (History | undefined)[];
  parts: Row[];
}

export function regroupingOf(before: EditorState, after: EditorState): Regrouping {
  const replaced = replacedRows(before.rows, after.rows);
  const histories = replaced.map(({ index }) => before.histories[index]);
  return { replaced, histories, parts: replacedRows(after.rows, before.rows) };
}

/** Undefined unless the active row came of this split or join, and its parts hold no later work that would be lost. */
export function undoRegrouping(
  state: EditorState,
  { replaced, histories, parts }: Regrouping,
): Partial<EditorState> | undefined {
  const { rows, active, project } = state;
  const offset = parts.findIndex(({ source }) => source === rows[active].source);
  const index = active - offset;
  const isAsMade = (part: Row, at: number): boolean => {
    const row: Row | undefined = rows[index + at];
    return (
      row?.source === part.source &&
      !row.confirmed &&
      row.note === part.note &&
      row.reference === part.reference &&
      !state.histories[row.index]?.past.length
    );
  };
  if (offset < 0 || !parts.every(isAsMade)) return undefined;
  // A later split may have taken the id that a join set free.
  const isTaken = (id: number): boolean => rows.toSpliced(index, parts.length).some((row) => row.id === id);
  const restored = replaced.map((row) =>
    arranged(isTaken(row.id) ? { ...row, id: freshId(rows) } : row, project.engines ?? []),
  );
  const changes = spliced(state, index, parts.length, restored);
  const regained = histories.flatMap((history, at) => (history ? [[index + at, history] as const] : []));
  return { ...changes, histories: { ...changes.histories, ...Object.fromEntries(regained) } };
}
