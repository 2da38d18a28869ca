// The content of a paragraph as a small tree: words, textless marks, and wrappers such as links.
import type { TextRange } from '../../../text/change.ts';
import type { RunFormat } from './run-format.ts';

/** New XML, or a stretch of the part. A stretch is copied late, since a text box in it may be translated first. */
export type Markup = (string | TextRange)[];

export interface Words {
  kind: 'words';
  text: string;
  format: RunFormat;
}

export interface Mark {
  kind: 'mark';
  markup: Markup;
  labels: string[];
  /** It separates words, as a tab does. */
  separates?: boolean;
  /** The fields, bookmarks and commented ranges that begin or end in it. */
  bounds: string[];
}

export interface Wrapper {
  kind: 'wrapper';
  open: Markup;
  close: Markup;
  label: string;
  content: Content[];
}

export type Content = Words | Mark | Wrapper;

export const isMark = (item: Content): item is Mark => item.kind === 'mark';

export const joinMarks = (marks: readonly Mark[]): Mark => ({
  kind: 'mark',
  markup: marks.flatMap(({ markup }) => markup),
  labels: marks.flatMap(({ labels }) => labels),
  separates: marks.some(({ separates }) => separates),
  bounds: marks.flatMap(({ bounds }) => bounds),
});
