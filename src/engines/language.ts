import type { Reading, Traits } from '../chart/lexeme.ts';
import type { Liaison } from '../search/writing.ts';
import type { Token } from '../text/tokens.ts';

/** What engines ask of a source language. */
export interface Analyzer {
  tokenize(text: string): Token[];
  /** The readings of a token's key, derived words included. */
  readings(key: string): readonly Reading[];
  /** How likely a reading is before any context is seen; only ratios matter. */
  prior(reading: Reading): number;
}

export interface Form {
  text: string;
  /** Names the way of inflecting, where there are several: "past", "past progressive". */
  variant: string;
  /** The length of the start of `text` that stays before an inserted word: "has" in "has never seen". */
  operator?: number;
}

/** What engines ask of a target language. */
export interface Generator {
  /** The forms that a sense may take, the usual one first. Those after the first `most` may be left unmade. */
  inflect(sense: string, category: string, traits: Traits, most?: number): Form[];
  /** Words that the source leaves unsaid, such as a `subject`; the usual one first. */
  supply(role: string, traits: Traits): readonly string[];
  liaison?: Liaison;
  /** The source does not say which form is meant, so the context must. */
  guessesForms?: boolean;
}
