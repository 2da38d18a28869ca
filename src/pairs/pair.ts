import type { Chart, Edge, Style } from '../chart/chart.ts';
import type { Pipeline } from '../chart/pipeline.ts';
import type { Respell } from '../chart/respelling.ts';
import type { Weights } from '../chart/weights.ts';
import type { DomainRecognizer } from '../engines/domains/recognizer.ts';
import type { LexicalResources } from '../engines/lexicon/resources.ts';
import type { BuildOptions, Memory } from '../memory/index.ts';
import type { WordModel } from '../search/language-model.ts';
import type { Liaison } from '../search/writing.ts';
import type { TextRange } from '../text/change.ts';
import type { Token } from '../text/tokens.ts';

/** A pipeline, and how a draft is drawn from the chart that it fills. */
export interface System extends Pipeline {
  weights: Weights;
  /** With a language model, a beam search picks the cover; without one, the plain chart walk does. */
  model?: WordModel;
  /**
   * Where whole sentences are matched, in the translator's memories and then `Pair.examples`: the names of the steps
   * that the exact and the fuzzy match come before, such as `{ exactBefore: 'dictionary', fuzzyBefore: 'knowledge' }`.
   * The translator adds both steps, so `steps` does not list them. Without this, one match comes after all the steps.
   * The micro-engine paper's system also has `stopEarly`, and `failSoft(weights)` as its last step.
   */
  matching?: { exactBefore: string; fuzzyBefore: string };
  /** Rearranges the cover of the plain chart walk. */
  reorder?: (chart: Chart, cover: readonly Edge[]) => Edge[];
  /** Adds the template recognizer, before any fail-soft step. It needs the chunk recognizer's noun phrases. */
  templates?: boolean;
  /** Fragments of a memory may pass each other, although there is a grammar. */
  reordersFragments?: boolean;
  /** Added to the weights where a memory has been imported. It has no cues. */
  withMemory?: Weights;
}

/** What `chartwalk analyze` prints. */
export interface SourceAnalysis {
  tokens: (TextRange & { text: string; tag: string })[];
  /** Of the types person, place, organisation, number, date, percentage and money. */
  names: (TextRange & { type: string })[];
  chunks: (TextRange & { type: string })[];
  tree?: string;
  domains?: string[];
}

/** All that the translator needs for one pair of languages. */
export interface Pair {
  tokenize(text: string): Token[];
  /** Whether the lexicon translates a token, guesses aside. */
  knows(token: Token): boolean;
  /** The key and its lemmas, where a lexicon knows them. */
  baseForms?: (key: string) => readonly string[];
  /** Present where there is a pack. It inflects terms. */
  lexical?: LexicalResources;
  memoryOptions: BuildOptions;
  /** The pack's own sentence pairs, which are matched after the translator's memories. */
  examples?: Memory;
  liaison?: Liaison;
  domains?: DomainRecognizer;
  /** The usual sentence style, where there are styles but no domains to choose one. */
  style?: Style;
  /** Present where the target's script is not the lexicon's. */
  respell?: Respell;
  /** How a source word is read, where its script does not say. */
  pronounce?(lemma: string): string;
  /** With `tokenized`, the text is tokens with spaces between them. */
  analyze?(text: string, tokenized: boolean): SourceAnalysis;
  /** By name; `default` is always there. */
  systems: Readonly<Record<string, System>>;
}

/** Gives the contents of a file of `public/packs/`. */
export type PackLoader = <Contents>(file: string) => Promise<Contents>;
