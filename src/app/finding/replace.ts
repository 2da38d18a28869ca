import { isUntouched, type Row, type Target } from '../../storage/records.ts';
import { caretAt, type TextChange } from '../../text/change.ts';
import { LETTER } from '../../text/tokens.ts';
import { shownTarget } from '../editing/document.ts';
import { applyEdit, type History, NO_HISTORY } from '../editing/edit.ts';
import type { EditorState } from '../editing/store.ts';
import { isShown } from './shown.ts';

export interface Search {
  find: string;
  replacement: string;
  matchCase: boolean;
  wholeWords: boolean;
}

export interface Hit extends TextChange {
  row: number;
  /** As the preview shows it. */
  target: Target;
  /** A tag stands within the found text, and would move to its start. */
  crossesTag: boolean;
}

/** All that is needed to take a replacement back, by row id. */
export type Replaced = Map<number, { before: Row; history: History; after: Target }>;

const IS_LETTER = new RegExp(`^${LETTER}$`, 'u');

/** In script with no spaces, any place is the edge of a word. */
function patternOf({ find, matchCase, wholeWords }: Search): RegExp {
  const characters = [...find];
  const literal = [...new Set([find.normalize('NFC'), find.normalize('NFD')])]
    .map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
  const start = wholeWords && IS_LETTER.test(characters[0]) ? `(?<!${LETTER})` : '';
  const end = wholeWords && IS_LETTER.test(characters.at(-1)!) ? `(?!${LETTER})` : '';
  return new RegExp(`${start}(?:${literal})(?![\\u0300-\\u036f])${end}`, matchCase ? 'gu' : 'giu');
}

/** A search typed in lower case also finds "Cat" and "CAT", which become "Dog" and "DOG". */
function cased({ find, replacement }: Search, found: string, language: string): string {
  if (found === find || find !== find.toLowerCase()) return replacement;
  if (/\p{Lu}.*\p{Lu}/u.test(found) && !/\p{Ll}/u.test(found)) return replacement.toLocaleUpperCase(language);
  return /^\p{Lu}/u.test(found)
    ? replacement.replace(/^./u, (first) => first.toLocaleUpperCase(language))
    : replacement;
}

/** Every change that a search would make to the shown rows, in reading order. */
export function findHits(state: Pick<EditorState, 'project' | 'rows' | 'shown'>, search: Search): Hit[] {
  if (!search.find) return [];
  const pattern = patternOf(search);
  const hits: Hit[] = [];
  for (const row of state.rows) {
    const target = shownTarget(state.project, row);
    if (!target || row.brief?.locked || !isShown(state, row.index)) continue;
    for (let match = pattern.exec(target.text); match; match = pattern.exec(target.text)) {
      const [from, to, insert] = [match.index, pattern.lastIndex, cased(search, match[0], state.project.pair.to)];
      const crossesTag = target.tags.some(({ at }) => from < at && at < to);
      if (insert !== match[0]) hits.push({ row: row.index, target, from, to, insert, crossesTag });
    }
  }
  return hits;
}

const AT_START = { phrase: undefined, menuItem: undefined, offer: undefined };

export function replaceHits(state: EditorState, hits: readonly Hit[]): [Partial<EditorState>, Replaced] {
  const byRow = new Map<number, Hit[]>();
  for (const hit of hits) byRow.set(hit.row, [...(byRow.get(hit.row) ?? []), hit]);
  const [rows, histories] = [[...state.rows], { ...state.histories }];
  const replaced: Replaced = new Map();
  for (const [index, found] of byRow) {
    const [before, { target }] = [rows[index], found[0]];
    // A newer draft gives way to the one that was previewed. Newer work does not.
    if (before.target !== target && !isUntouched(before)) continue;
    const [history, selection] = [histories[index] ?? NO_HISTORY, caretAt(0)];
    const changes = found.map(({ from, to, insert }) => ({ from, to, insert }));
    const after = applyEdit({ row: { ...before, target }, selection, history }, { kind: 'paste', changes, selection });
    [rows[index], histories[index]] = [after.row, after.history];
    replaced.set(before.id, { before, history, after: after.row.target! });
  }
  return [{ rows, histories, ...AT_START, ...(byRow.has(state.active) && { selection: caretAt(0) }) }, replaced];
}

/** Rows that have been edited or confirmed since stay as they are. Also returns how many were put back. */
export function undoReplacing(state: EditorState, replaced: Replaced): [Partial<EditorState>, number] {
  const histories = { ...state.histories };
  let restored = 0;
  const rows = state.rows.map((row) => {
    const was = replaced.get(row.id);
    if (!was || row.target !== was.after || row.confirmed) return row;
    restored++;
    histories[row.index] = was.history;
    const { target, confirmed, effort } = was.before;
    return { ...row, target, confirmed, effort };
  });
  const moved = rows[state.active] !== state.rows[state.active];
  return [{ rows, histories, ...AT_START, ...(moved && { selection: caretAt(0) }) }, restored];
}
