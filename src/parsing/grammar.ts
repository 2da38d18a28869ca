// A grammar as the parser and the generator use it. The notation is described in docs/grammar.md.

/** `=` unifies, so an absent trait passes; `==` needs the trait; `!=` excludes; `+` and `-` ask only for presence. */
export type Test =
  | { trait: string; operator: '=' | '==' | '!='; values: readonly string[] }
  | { trait: string; operator: '+' | '-' }
  | { trait: string; operator: 'variable'; variable: number };

/** Sets a trait to a value or to a variable's value; with neither, removes it. */
export interface Assignment {
  trait: string;
  value?: string;
  variable?: number;
}

export interface Daughter {
  /** The part that it plays in the head's frame. */
  role: string;
  categories: readonly string[];
  tests: readonly Test[];
}

export type Element =
  /** `inserted` goes inside: before a head noun, or after the auxiliary of a verb. */
  | { kind: 'daughter'; daughter: number; assignments: readonly Assignment[]; inserted?: Element }
  /** Target words, rivals of each other, that stand for a daughter or are added beside it. */
  | { kind: 'words'; texts: readonly string[]; daughter: number }
  /** A word that the target language supplies, such as a subject. */
  | { kind: 'supplied'; role: string };

/** One way to say a rule's phrase in the target language. */
export interface Template {
  text: string;
  elements: readonly Element[];
  confidence: number;
  /** The daughters that it says in their own right; the others are absorbed by the head. */
  said: ReadonlySet<number>;
}

/** Attribute knowledge, which only the GLR parser reads. A condition with no categories allows any. */
export interface Constraint {
  kind: `${'strong' | 'weak'} ${'positive' | 'negative'}`;
  conditions: readonly { daughter: number; wanted: Daughter }[];
}

export interface Rule {
  name: string;
  category: string;
  assignments: readonly Assignment[];
  daughters: readonly Daughter[];
  head: number;
  /** The auxiliary that gives the phrase its inflection; else the head. */
  operator: number;
  /** 1 is sure, 0 is known to give a wrong translation. */
  confidence: number;
  constraints: Constraint[];
  templates: Template[];
}

export interface Grammar {
  rules: readonly Rule[];
  /** Phrases of these categories are translations in their own right, if they pass the tests. */
  complete: readonly Daughter[];
  /** Traits that belong to the auxiliary, where there is one. */
  inflections: ReadonlySet<string>;
  /** Traits that generation needs from the rules above a word, inflections included. */
  expressed: ReadonlySet<string>;
  /** Traits by which senses are chosen. */
  selectors: ReadonlySet<string>;
}
