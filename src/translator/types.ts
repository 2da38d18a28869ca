import type { Alternative, Draft } from '../chart/draft.ts';
import type { Segment } from '../text/segment.ts';

export interface LanguagePair {
  /** BCP 47 codes. */
  from: string;
  to: string;
}

export interface DraftOptions {
  /** Run only these engines; gaps keep the source. */
  engines?: readonly string[];
  pipeline?: string;
  /** False saves the work of ranking menus where only the text is wanted. */
  menus?: boolean;
}

export interface EngineInfo {
  name: string;
  label: string;
  /** One or two letters that stand for the engine beside a phrase. */
  mark: string;
  /** Its output is a guess or the untranslated source, and is marked so. */
  doubtful?: boolean;
}

export interface ChartEdge {
  /** Token positions, end exclusive. */
  start: number;
  end: number;
  engine: string;
  score: number;
  /** Best first. */
  translations: Alternative[];
  inCover: boolean;
  /** A selector took it out of the search; it still feeds the menus. */
  dropped: boolean;
  /** For a parsed edge: its tree in brackets, and its frame as indented lines. */
  tree?: string;
  frame?: string;
}

export interface ChartReport {
  tokens: { text: string; start: number; end: number }[];
  edges: ChartEdge[];
  /** `table[i][j - i]` is the score of the best cover of tokens i to j. Absent for very long segments. */
  table?: number[][];
  score: number;
}

/** A choice from a phrase's menu. */
export interface Pick {
  sourceStart: number;
  sourceEnd: number;
  text: string;
}

/** What a pick says about the weights. Plain data. */
export interface Preference {
  /** The features of the picked text less those of the draft's. */
  difference: [name: string, value: number][];
  /** By how much the picked text lost. */
  shortfall: number;
}

/** The one façade that the worker and the command line both call. */
export interface Translator {
  readonly pair: LanguagePair;
  /** Names of the engines that `DraftOptions.engines` accepts. */
  readonly engines: readonly string[];
  readonly pipelines: readonly string[];
  translate(segment: Segment, options?: DraftOptions): Draft;
  chart(segment: Segment, options?: DraftOptions): ChartReport;
  /** Undefined if the draft already has that text, or no menu of the draft offers it. */
  preference(segment: Segment, pick: Pick, options?: DraftOptions): Preference | undefined;
  /** Fits the weights of later drafts to one more preference. */
  adapt(preference: Preference): void;
  /** Goes back to the weights of the pack. */
  resetWeights(): void;
  /** How many lower-case words a text has, and how many of them the lexicon translates. */
  coverage(text: string): { words: number; known: number };
}

/** Gives the bytes of a file of `public/packs/`, such as `es-en.pack`. */
export type PackReader = (file: string) => Promise<Uint8Array>;
