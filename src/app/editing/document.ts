import type { TextDocument } from '../../formats/document.ts';
import type { Row } from '../../storage/records.ts';
import type { Passage } from '../../worker/service.ts';
import type { EditorState } from './store.ts';

/** The open project in the shape that the readers and writers of files use. */
export const documentOf = ({ project, rows }: EditorState): TextDocument => ({
  format: project.format,
  gaps: project.gaps,
  rows: rows.map(({ source, reference }) => ({ source, reference })),
});

export const passageOf = (rows: readonly Row[], index: number): Passage => ({
  source: rows[index].source,
  previous: rows[index - 1]?.source.text,
});
