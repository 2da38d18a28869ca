import type { Draft, Phrase } from '../chart/draft.ts';
import type { TextDocument } from '../formats/document.ts';
import type { Segment } from '../text/segment.ts';
import type { LanguagePair } from '../translator/types.ts';

/** Raise it with any change to these records that an older build would misread. */
export const FORMAT_VERSION = 1;

export interface Project {
  id: string;
  formatVersion: number;
  name: string;
  pair: LanguagePair;
  /** Absent for the default. */
  pipeline?: string;
  format: TextDocument['format'];
  /** The white space around the rows, which gives the export its paragraphs. */
  gaps: string[];
  /** Kept here so that the list of projects reads no rows. */
  segments: number;
  confirmed: number;
  /** Milliseconds since 1970. */
  updatedAt: number;
}

/** What decides a project's drafts. */
export type Setup = Pick<Project, 'pair' | 'pipeline'>;

export const setupOf = ({ pair, pipeline }: Project): Setup => ({ pair, pipeline });

/** Unlike a draft's phrase it may be empty: one that was left out keeps its place and its menu. */
export interface TargetPhrase extends Phrase {
  /** The translator has typed in it, so the text is no longer the engine's. */
  typed?: boolean;
}

export interface Target extends Draft {
  phrases: TargetPhrase[];
}

export interface Effort {
  keys: number;
  picks: number;
}

export interface Row {
  index: number;
  source: Segment;
  reference?: string;
  /** The text as the engines gave it, which the meter prices. Absent until drafted. */
  draft?: string;
  /** Absent until drafted or typed. */
  target?: Target;
  confirmed: boolean;
  effort: Effort;
}

/** An untouched row holds nothing but a draft, which may be made again. */
export const isUntouched = ({ confirmed, effort }: Row): boolean => !confirmed && effort.keys + effort.picks === 0;

export interface OpenedProject {
  project: Project;
  rows: Row[];
}
