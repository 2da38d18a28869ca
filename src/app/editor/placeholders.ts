import type { TextRange } from '../../text/change.ts';

const PLACEHOLDER = /%(?:\(\w+\)|\d+\$)?[-+#0]*\d*(?:\.\d+)?[sdifxru@]|\$?\{\{?[\w.]*\}\}?/g;

/** Placeholders such as `%(n)s` are drawn isolated, or right-to-left text around them would scramble them. */
export const findPlaceholders = (text: string): TextRange[] =>
  [...text.matchAll(PLACEHOLDER)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
