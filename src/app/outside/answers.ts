// The outside engines' answers, as the rows hold them.
import type { Answer } from '../../engines/connectors/connector.ts';
import { type OutsideDraft, outsideName } from '../../engines/outside/outside-draft.ts';
import { isUntouched, type OutsideEngine, type Row, type StoredAnswer } from '../../storage/records.ts';
import type { EditorState } from '../editing/store.ts';

/** The basis of a draft whose row has had other answers since. No resources have it, so the draft is outdated. */
const OTHER_ANSWERS = 'other answers';

export function answersInUse({ outside }: Row): OutsideDraft[] | undefined {
  const inUse = outside?.filter(({ off }) => !off);
  return inUse?.length ? inUse : undefined;
}

/** Changes whenever the answers in use do. */
export const answersStamp = (row: Row): string => JSON.stringify(answersInUse(row) ?? []);

export const hasAnswer = ({ outside }: Row, name: string): boolean =>
  outside?.some(({ engine }) => engine === outsideName(name)) ?? false;

/** Only rows that still need a translation are sent, and only once their local draft is there. */
export const isToSend = (row: Row): boolean =>
  isUntouched(row) && !row.brief?.locked && row.draft !== undefined && /\p{L}/u.test(row.source.text);

export const outdated = (row: Row): Row =>
  row.knew && isUntouched(row) ? { ...row, knew: { ...row.knew, basis: OTHER_ANSWERS } } : row;

/** An answer waits for an open menu or a selection to be put away. */
export const isHeldBack = (state: Pick<EditorState, 'active' | 'menuItem' | 'selection'>, row: Row): boolean =>
  row.knew?.basis === OTHER_ANSWERS &&
  row.index === state.active &&
  (state.menuItem !== undefined || state.selection.start < state.selection.end);

/** Puts answers in the engines' order and state, and drops those of other engines. The same row if nothing changes. */
export function arranged(row: Row, engines: readonly OutsideEngine[], answers = row.outside): Row {
  if (!answers) return row;
  const outside = engines.flatMap(({ name, on }): StoredAnswer[] => {
    const answer = answers.findLast(({ engine }) => engine === outsideName(name));
    if (!answer) return [];
    return [!answer.off === on ? answer : { ...answer, off: on ? undefined : true }];
  });
  if (outside.length === row.outside?.length && outside.every((answer, at) => answer === row.outside![at])) return row;
  const changed = { ...row, outside: outside.length > 0 ? outside : undefined };
  return answersStamp(changed) === answersStamp(row) ? changed : outdated(changed);
}

export const withAnswer = (row: Row, engines: readonly OutsideEngine[], name: string, answer: Answer): Row =>
  arranged(row, engines, [...(row.outside ?? []), { engine: outsideName(name), ...answer }]);

export const withEngines = (
  { project, rows }: Pick<EditorState, 'project' | 'rows'>,
  engines: OutsideEngine[],
): Pick<EditorState, 'project' | 'rows'> => ({
  project: { ...project, engines },
  rows: rows.map((row) => arranged(row, engines)),
});
