import type { Segment } from '../text/segment.ts';

export interface DocumentRow {
  source: Segment;
  reference?: string;
  /** From a table's `mt:NAME` columns. */
  brief?: { machine?: { origin: string; text: string }[] };
}

/** Plain data, since projects store it. */
export interface TextDocument {
  format: 'txt' | 'tsv';
  rows: DocumentRow[];
  /** One more than there are rows: `gaps[i]` is the white space before row i, and the last follows the last row. */
  gaps: string[];
}

export interface Languages {
  /** BCP 47 codes. */
  from: string;
  to: string;
}
