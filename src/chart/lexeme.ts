/** Grammatical features with one value each, such as `{ gender: 'f' }`. An absent feature agrees with any value. */
export type Traits = Readonly<Record<string, string | undefined>>;

export interface Sense {
  /** In the target language, uninflected. '' leaves the word out. */
  text: string;
  /** The sense suits a context in which this trait has one of these values. */
  condition?: { trait: string; values: readonly string[] };
  /** How often the sense was seen in parallel text. */
  count: number;
}

export interface Entry {
  lemma: string;
  category: string;
  traits: Traits;
  /** Commonest first. */
  senses: readonly Sense[];
  /** Translations of the prepositions that the word governs. */
  prepositions?: ReadonlyMap<string, string>;
}

/** One way to understand a word form. */
export interface Reading {
  entry: Entry;
  /** Differs from the entry's in a derived word. */
  category: string;
  /** The entry's and the inflection's together. */
  traits: Traits;
}

/** A reading at its place in a segment. */
export interface Lexeme extends Reading {
  start: number;
  end: number;
  engine: string;
  /** The share of belief in this reading, among those of its first token. A tagger revises it. */
  probability: number;
  /** It is in the best segmentation. */
  chosen?: boolean;
  /** The word pair by which lexical selection fixed its first sense, as text for the chart view. */
  decidedBy?: string;
}

export const agree = (a: Traits, b: Traits, names: readonly string[]): boolean =>
  names.every((name) => a[name] === undefined || b[name] === undefined || a[name] === b[name]);

/** Reads `gender=f say`; a bare name has the value `yes`. */
export const parseTraits = (text: string): Traits =>
  Object.fromEntries(
    text
      .split(' ')
      .filter(Boolean)
      .map((item) => (item.includes('=') ? item.split('=') : [item, 'yes'])),
  );
