import type { Adjustments, EdgeParse, Setting, Span, Style } from '../chart/chart.ts';
import type { Alternative, Draft } from '../chart/draft.ts';
import type { OutsideDraft } from '../engines/outside/outside-draft.ts';
import type { TemplateChange } from '../engines/templates/template.ts';
import type { BuildOptions, Memory } from '../memory/index.ts';
import type { SourceAnalysis } from '../pairs/pair.ts';
import type { Completion } from '../search/completion/predictor.ts';
import type { MemoryUnit, Term } from '../text/bitext.ts';
import type { TextRange } from '../text/change.ts';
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
  /** The steps of the pipeline that are switched off, selectors among them. */
  off?: readonly string[];
  /** The source of the segment before, by which an exact match is known to be in context. */
  previous?: string;
  /** Other systems' translations of the segment, the most trusted first. They join whatever `engines` says. */
  outside?: readonly OutsideDraft[];
  /** The document's domains and style. What it leaves open is recognized from the segment alone. */
  setting?: Setting;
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
  /** Where a selector cut the text into words: whether this is one of them, or a word of another segmentation. */
  word?: 'chosen' | 'rival';
  /** For a parsed edge: its tree in brackets, and its frame as indented lines. */
  tree?: string;
  frame?: string;
  transfer?: string;
  /** For a word: the pair of words that fixed its sense. */
  decidedBy?: string;
  /** `Translator.parses` has something for its span. */
  parsed?: boolean;
}

export interface RivalParse extends Omit<EdgeParse, 'render'> {
  translation: string;
}

/** What one micro-engine did for a segment. */
export interface StepReport {
  name: string;
  kind: 'recognizer' | 'selector';
  /** An early stop skips the steps after it. */
  state: 'ran' | 'off' | 'skipped';
  /** Indexes in `ChartReport.edges`. */
  added: number[];
  dropped: number[];
  milliseconds: number;
}

/** A source word, as a dictionary would explain it. */
export interface Gloss extends TextRange {
  pronunciation?: string;
  /** The likeliest first. */
  readings: { lemma: string; category: string; senses: string[] }[];
}

export interface ChartReport {
  /** Only from `Translator.trace`. The search's time includes translating the edges, which is put off until then. */
  trace?: { steps: StepReport[]; searchMilliseconds: number };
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

export type { TextRange };

/** What a translator drafts from, beside the pair's pack if it has one. */
export interface Resources {
  /** The highest priority first. One that is not trained yet gives matches but no fragments. */
  memories: readonly { name: string; memory: Memory }[];
  /** The highest priority first. */
  terms: readonly Term[];
}

export interface Match {
  kind: 'context' | 'exact' | 'fuzzy';
  /** From 50 to 100; only an identical source gets 100. */
  percent: number;
  memory: string;
  source: string;
  target: string;
  /** The words that differ, in the segment and in the match's source. */
  differences: { segment: TextRange[]; source: TextRange[] };
  /** The target, with the words that differ translated by the other engines, as phrases with menus. */
  repaired: Draft;
}

/** A unit of a memory, with the words that were searched for and the words aligned to them. */
export interface Citation {
  memory: string;
  source: string;
  target: string;
  marks: { source: TextRange[]; target: TextRange[] };
}

export interface TermHit extends TextRange {
  term: Term;
}

/** The one façade that the worker and the command line both call. */
export interface Translator {
  readonly pair: LanguagePair;
  /** Names of the engines that `DraftOptions.engines` accepts. */
  readonly engines: readonly string[];
  readonly pipelines: readonly string[];
  translate(segment: Segment, options?: DraftOptions): Draft;
  chart(segment: Segment, options?: DraftOptions): ChartReport;
  /** The chart from a new run, with what each micro-engine did and how long it took. */
  trace(segment: Segment, options?: DraftOptions): ChartReport;
  /** The parses of some tokens of the chart, the likeliest first. */
  parses(segment: Segment, span: Span, options?: DraftOptions): RivalParse[];
  /** Replaces what is added to the confidences of the grammar's rules. */
  adjustRules(adjustments: Adjustments): void;
  /** Empty if the pair recognizes none. */
  readonly domains: readonly { name: string; style: Style }[];
  /** The domains and style of a document, where `given` leaves them open. */
  settingOf(texts: readonly string[], given?: Setting): Setting;
  /** In source order. A phrase of the lexicon follows its first word. */
  glosses(segment: Segment): Gloss[];
  /** With `tokenized`, the text is tokens with spaces between them. */
  analyze(text: string, tokenized?: boolean): SourceAnalysis;
  /** Makes memories whose words are cut and aligned as this pair needs. */
  readonly memoryOptions: BuildOptions;
  /** Replaces the memories and terms. What was learned stays. */
  use(resources: Resources): void;
  /** Learns a confirmed segment at once. The same key again replaces it, and no unit withdraws it. */
  learn(key: string, unit: MemoryUnit | undefined): void;
  /** Learns from a document's outside drafts how to align them, where no pack or memory tells. It replaces earlier ones. */
  studyOutside(pairs: readonly { source: string; target: string }[]): void;
  /** Best first, at most 9. */
  matches(segment: Segment, options?: DraftOptions): Match[];
  readonly hasTemplates: boolean;
  /** The templates that fit a segment, disabled ones included, with what the translator has done to them. */
  templates(segment: Segment): TemplateChange[];
  /** Replaces the translator's changes to templates. */
  changeTemplates(changes: readonly TemplateChange[]): void;
  /** Forbidden terms are among them. */
  findTerms(segment: Segment): TermHit[];
  /** Each is a forbidden term that a translation uses, or the terms for one place of which it uses none. */
  termFaults(source: string, target: string): Term[][];
  /** A look-up alone, in the memories but not in what was learned. */
  bestMatch(text: string, previous?: string): { percent: number; inContext: boolean } | undefined;
  concordance(text: string, side: 'source' | 'target'): Citation[];
  /** A unit in which these source words have this translation. */
  cite(source: string, target: string): Citation | undefined;
  /** Type-ahead: what each accept key would append to the typed prefix. Asking again about one segment is quick. */
  complete(segment: Segment, prefix: string, options?: DraftOptions): Completion;
  /** The same from a finished text alone, such as another system's draft. */
  completerFor(text: string): (prefix: string) => Completion;
  /** The best draft that has these phrases. Undefined if the chart has none. */
  rewalk(segment: Segment, pins: readonly Pick[], options?: DraftOptions): Draft | undefined;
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
