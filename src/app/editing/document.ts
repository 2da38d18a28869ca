import type { TextDocument } from '../../formats/document.ts';
import { asPlainText } from '../../formats/documents/plain.ts';
import { isPlain, isUntouched, type Project, type Row, type Target } from '../../storage/records.ts';
import type { Passage } from '../../worker/service.ts';
import { answersInUse } from '../outside/answers.ts';
import { EMPTY_TARGET } from './edit.ts';
import type { EditorState } from './store.ts';

/** The open project as running text. */
export const documentOf = ({ project, rows }: EditorState): TextDocument =>
  asPlainText(rows, (file) => isPlain(project.files[file]));

/** When segments start empty, an untouched row keeps its draft out of sight. */
export const shownTarget = ({ startsEmpty }: Project, row: Row): Target | undefined =>
  startsEmpty && isUntouched(row) ? EMPTY_TARGET : row.target;

export const activeTarget = ({ project, rows, active }: EditorState): Target =>
  shownTarget(project, rows[active]) ?? EMPTY_TARGET;

export const finishedText = ({ text, offeredSpace }: Target): string => (offeredSpace ? text.slice(0, -1) : text);

export const passageOf = (rows: readonly Row[], index: number): Passage => ({
  source: rows[index].source,
  previous: rows[index - 1]?.source.text,
  outside: answersInUse(rows[index]),
});
