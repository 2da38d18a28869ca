// The predicate-argument detector: it marks the phrases whose arguments do not stand where a plain verb's do.
import type { Constituent } from '../../parsing/unification.ts';

export interface Detection {
  /** The structure that each rule builds, by the rule's name. */
  byRule: Readonly<Record<string, string | undefined>>;
  /** Each verb and object that go together, with a space between them. */
  collocations: ReadonlySet<string>;
}

/** A copy of a constituent's best tree in which those phrases have the trait `structure`. */
export function detectStructures(phrase: Constituent, detection: Detection): Constituent {
  const analysis = phrase.analyses.at(0);
  if (!analysis) return phrase;
  const daughters = analysis.daughters.map((daughter) => detectStructures(daughter, detection));
  const heads = daughters.map(({ head }) => head.entry.lemma).join(' ');
  const structure = detection.collocations.has(heads) ? 'collocation' : detection.byRule[analysis.rule.name];
  const traits = structure ? { ...phrase.traits, structure } : phrase.traits;
  return { ...phrase, traits, analyses: [{ ...analysis, daughters }] };
}
