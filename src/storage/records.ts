import type { Setting } from '../chart/chart.ts';
import type { Draft, Phrase } from '../chart/draft.ts';
import type { RemoteSettings } from '../engines/connectors/connector.ts';
import type { OutsideDraft } from '../engines/outside/outside-draft.ts';
import type { Brief, DocumentFormat } from '../formats/documents/types.ts';
import type { Place } from '../formats/documents/rows.ts';
import type { ResourceEntry, ResourceSummary } from '../formats/resources/types.ts';
import type { Segment } from '../text/segment.ts';
import type { LanguagePair } from '../translator/types.ts';

/** Raise it with any change to these records that an older build would misread. */
export const FORMAT_VERSION = 2;

export interface Project {
  id: string;
  formatVersion: number;
  name: string;
  pair: LanguagePair;
  /** Absent for the default. */
  pipeline?: string;
  /** The steps of the pipeline that are switched off. */
  off?: string[];
  /** The domains and style that its text was found to have, and what the translator has chosen instead. */
  recognized?: Setting;
  overruled?: Setting;
  /** Untouched rows show no draft, and are written with type-ahead. */
  startsEmpty?: boolean;
  /** The highest priority first. A resource that has the pair's languages and is not listed is on. */
  resources?: ResourceChoice[];
  /** The most trusted first. */
  engines?: OutsideEngine[];
  /** In the order of their rows. The bytes of each are an `Original`. */
  files: ProjectFile[];
  /** The share of the full rate that each band of the analysis is paid, where the translator has changed it. */
  rates?: Record<string, number>;
  /** Kept here so that the list of projects reads no rows. */
  segments: number;
  confirmed: number;
  /** Rises with each save of the editor's. It tells which entries of the journal are newer, and that another tab wrote. */
  revision?: number;
  /** The last `lesson` of a confirmation that has reached the translator's memory. */
  taught?: number;
  /** Milliseconds since 1970. */
  updatedAt: number;
  /** Present while it waits among the recently deleted. */
  deletedAt?: number;
}

/** A service that text is sent to. Its key is stored apart. */
export type RemoteEngine = Omit<RemoteSettings, 'key'> & { name: string };

/** Its name is unique in its project. A recorded engine has no answers but those on the rows. */
export type OutsideEngine = (RemoteEngine | { kind: 'browser' | 'recorded'; name: string }) & { on: boolean };

export interface StoredAnswer extends OutsideDraft {
  /** Its engine is switched off. It is kept so that the engine need not be asked again. */
  off?: boolean;
}

export interface ProjectFile {
  name: string;
  format: DocumentFormat;
  warnings: string[];
  warningsRead?: boolean;
}

export const isPlain = ({ format }: ProjectFile): boolean => format === 'txt' || format === 'tsv';

/** A file as the client sent it. Plain text and tables have none: their rows hold all that an export needs. */
export interface Original {
  projectId: string;
  file: number;
  bytes: Blob;
}

/** What decides a project's drafts. */
export type Setup = Pick<Project, 'id' | 'pair' | 'pipeline' | 'off' | 'recognized' | 'overruled'>;

export const setupOf = ({ id, pair, pipeline, off, recognized, overruled }: Project): Setup => ({
  id,
  pair,
  pipeline,
  off,
  recognized,
  overruled,
});

/** Unlike a draft's phrase it may be empty: one that was left out keeps its place and its menu. */
export interface TargetPhrase extends Phrase {
  /** The translator has typed in it, so the text is no longer the engine's. */
  typed?: boolean;
  /** The translator has picked it, so a new walk must keep it. */
  pinned?: boolean;
}

export interface Target extends Draft {
  phrases: TargetPhrase[];
  /** More than picks has gone into it, which a new walk would lose. */
  handmade?: boolean;
  /** Its last character is a space that came with an accepted offer. */
  offeredSpace?: boolean;
}

export interface Effort {
  keys: number;
  picks: number;
}

/** Counts, and the time spent in the row. What is absent is 0. */
export type EffortLog = Partial<
  Record<
    | 'characters'
    | 'deletions'
    | 'compositions'
    | 'navigation'
    | 'menuKeys'
    | 'undos'
    | 'moves'
    | 'picks'
    | 'words'
    | 'suggestions'
    | 'pastes'
    | 'activeMs',
    number
  >
>;

export interface Knowledge {
  /** Stands for the memories and terms in use, in their order and state. */
  basis: string;
  /** How many confirmations and picks had been learned. */
  lessons: number;
  /** The draft is its text alone, with no phrases or menus. */
  bare?: boolean;
}

export interface Row {
  index: number;
  /** Unlike the index, it survives splitting and joining. The project's memory knows the row by it. */
  id: number;
  source: Segment;
  place: Place;
  brief?: Brief;
  /** Its target came with the file, so no draft replaces it. */
  given?: boolean;
  /** The translator's own. */
  note?: string;
  /** The keys of the warnings that the translator has put away. */
  dismissed?: string[];
  reference?: string;
  /** The outside engines' answers, in the order of the project's engines. */
  outside?: StoredAnswer[];
  /** The text as the engines gave it, which the meter prices. Absent until drafted. */
  draft?: string;
  /** Absent until drafted or typed. */
  target?: Target;
  /** What the draft was made from, by which it is known to be out of date. */
  knew?: Knowledge;
  confirmed: boolean;
  /** The number of its latest confirmation or pick, counting all the project's from 1. */
  lesson?: number;
  effort: Effort;
  /** Absent if the log is off or was erased. */
  log?: EffortLog;
}

/** An untouched row holds nothing but a draft, which may be made again. */
export const isUntouched = ({ confirmed, given, effort }: Row): boolean =>
  !confirmed && !given && effort.keys + effort.picks === 0;

export interface OpenedProject {
  project: Project;
  rows: Row[];
  /** What storage still lacks of it. `originals` are given if it lacks the whole project. */
  behind?: { rows: readonly Row[]; revision: number; originals?: readonly Original[] };
}

export interface ResourceChoice {
  id: string;
  on: boolean;
}

/** A memory or a term base. Its entries are in blocks. */
export interface Resource {
  id: string;
  name: string;
  kind: 'memory' | 'terms';
  languages: string[];
  entries: number;
  /** Counts changes: by project in the translator's own memory, and under '' in any other resource. */
  revisions: Record<string, number>;
  /** Absent for the translator's own memory and terms, which were never a file. */
  imported?: ResourceSummary;
  /** Absent up to format 2. A version that changes how entries are stored must write it. */
  formatVersion?: number;
  /** Present while it waits among the recently deleted. */
  deletedAt?: number;
  /** The id that one's own memory or terms had before they were deleted. */
  formerId?: string;
  deletedEntries?: DeletedEntry[];
}

export interface DeletedEntry {
  id: string;
  place: EntryPlace;
  entry: ResourceEntry;
  deletedAt: number;
}

export interface Block {
  resourceId: string;
  key: string;
  /**
   * An array of entries. A deleted one leaves null, so that the others keep their places.
   * UTF-8 stores fastest; format 1 wrote a string.
   */
  json: Uint8Array | string;
}

export interface EntryPlace {
  block: string;
  offset: number;
}

/** A memory's index or alignment for one direction. */
export interface BuiltPart {
  resourceId: string;
  key: string;
  /** What it was built from. */
  stamp: string;
  bytes: Blob;
}
