import type { Segment } from '../../text/segment.ts';

/** One language's text in an entry. */
export interface Variant {
  /** The code as the file has it; '' where the file names no language. */
  language: string;
  segment: Segment;
  /** A term that must not be used. */
  forbidden?: boolean;
  /** The text of the segment before it, in the same language. */
  previous?: string;
}

/** A unit of a memory or a concept of a term base, in all its languages. A term base may have several variants in one. */
export interface ResourceEntry {
  variants: Variant[];
  note?: string;
}

export interface Skipped {
  where: string;
  why: string;
}

/** How a spreadsheet is read. The reader guesses it, and the user may correct it. */
export interface TableLayout {
  /** The index of the first row of data. */
  firstRow: number;
  /** For each column: a language code, 'note', 'forbidden', or '' to ignore it. */
  columns: string[];
}

export interface ResourceSummary {
  format: 'tmx' | 'tbx' | 'tei' | 'csv' | 'tsv' | 'xlsx';
  /** Undefined for a spreadsheet, which may be either. */
  kind: 'memory' | 'terms' | undefined;
  encoding: string;
  languages: string[];
  /** The file's own units, usable or not. */
  units: number;
  /** The first few hundred. */
  skipped: Skipped[];
  skippedCount: number;
}

export interface ResourceOptions {
  /** The file's name. It only settles what the content leaves open. */
  name: string;
  /** In bytes. If given, a file that is too large is refused before it is read. */
  size?: number;
  /** The languages of a file that names none. */
  from?: string;
  to?: string;
  layout?: TableLayout;
}

export interface WriteOptions {
  sourceLanguage: string;
  /** Called once for each entry that lost a character which the format forbids. */
  onRemoved?: (entryIndex: number) => void;
}
