/** Named measurements. Each is multiplied by the weight of the same name. */
export type Features = readonly (readonly [name: string, value: number])[];

/** The feature of a score that an engine has worked out itself. Its weight is always 1. */
export const BONUS = 'bonus';

/**
 * What is known where a choice is made. Each subject, fact and key together may have a weight: that of the
 * subject "de/prep", the fact "the word before is depender" and the key "on". The fact '' always holds.
 */
export interface Cues {
  subject: string;
  facts: readonly string[];
}

/** One translation of a slot. */
export interface Option {
  /** '' leaves the source words out. */
  text: string;
  engine: string;
  features: Features;
  /** What this option answers to each of the slot's questions, such as which sense and which tense. */
  keys: readonly string[];
}

/** The smallest unit of choice. It becomes one phrase with a menu. */
export interface Slot {
  kind: 'slot';
  /** Token positions, end exclusive. */
  start: number;
  end: number;
  options: readonly Option[];
  /** One for each question. */
  cues: readonly Cues[];
  /** Those of the first question's facts by which a translator's pick here is recognised elsewhere. */
  recalledBy?: readonly string[];
  /** Added to every option. */
  features?: Features;
  /** The white space before it in a finished text that it was cut from. Its first option then keeps its capitals. */
  space?: string;
  /** A rule supplied this word, which has no source word of its own. */
  supplied?: boolean;
}

/** Parts in target order. */
export interface Sequence {
  kind: 'sequence';
  parts: readonly Rendering[];
  features: Features;
  /** Names the way of arranging the parts; it is weighed with each cue. */
  key: string;
  cues: readonly Cues[];
}

/** Rival renderings of the same words, the likeliest first. */
export interface Choice {
  kind: 'choice';
  branches: readonly Rendering[];
}

/**
 * All the ways in which an edge can be translated, as an and-or graph. A long edge keeps its inner
 * structure here, so that it still opens as short phrases. Edges may share parts.
 */
export type Rendering = Slot | Sequence | Choice;

export const sequence = (parts: readonly Rendering[], features: Features = []): Sequence => ({
  kind: 'sequence',
  parts,
  features,
  key: '',
  cues: [],
});

export const choice = (branches: readonly Rendering[]): Rendering =>
  branches.length === 1 ? branches[0] : { kind: 'choice', branches };

/** A slot whose texts are in order of preference. */
export function rankedSlot(start: number, end: number, engine: string, texts: readonly string[]): Slot {
  const options = texts.map((text, rank): Option => ({ text, engine, features: [['rank', -rank]], keys: [text] }));
  return { kind: 'slot', start, end, options, cues: [] };
}
