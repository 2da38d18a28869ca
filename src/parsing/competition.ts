// The competitive learning grammar: rival parses of a phrase, and what preferring one does to their rules.
import type { Adjustments } from '../chart/chart.ts';
import type { Grammar } from './grammar.ts';
import { analysisOf, type Constituent } from './unification.ts';

/** The paper's alpha. */
const STEP = 0.01;

/** The likeliest trees that a packed constituent holds, each with one analysis at every node. */
export function unpack(
  phrase: Constituent,
  most: number,
  known = new Map<Constituent, Constituent[]>(),
): Constituent[] {
  if (phrase.analyses.length === 0) return [phrase];
  if (known.has(phrase)) return known.get(phrase)!;
  const analyses = phrase.analyses.flatMap(({ rule, daughters, bindings, weight }) => {
    let partial = [analysisOf(rule, [], bindings, weight)];
    for (const daughter of daughters) {
      const trees = unpack(daughter, most, known);
      partial = partial
        .flatMap((before) => trees.map((tree) => analysisOf(rule, [...before.daughters, tree], bindings, weight)))
        .sort((a, b) => b.likelihood - a.likelihood)
        .slice(0, most);
    }
    return partial;
  });
  const trees = analyses
    .sort((a, b) => b.likelihood - a.likelihood)
    .slice(0, most)
    .map((analysis) => ({
      ...phrase,
      confidence: analysis.confidence,
      likelihood: analysis.likelihood,
      analyses: [analysis],
    }));
  known.set(phrase, trees);
  return trees;
}

/** The names of the rules of a constituent's best tree, one for each use. */
export const rulesOf = ({ analyses: [best] }: Constituent): string[] =>
  best ? [best.rule.name, ...best.daughters.flatMap(rulesOf)] : [];

/** A step up for each rule that the preferred parse uses more often than its rival, and down for the reverse. */
export function prefer(adjustments: Adjustments, preferred: readonly string[], rival: readonly string[]): Adjustments {
  const adjusted = new Map(Object.entries(adjustments));
  const uses = (rules: readonly string[], name: string): number => rules.filter((rule) => rule === name).length;
  for (const name of new Set([...preferred, ...rival])) {
    const steps = Math.round((adjusted.get(name) ?? 0) / STEP) + Math.sign(uses(preferred, name) - uses(rival, name));
    if (steps === 0) adjusted.delete(name);
    else adjusted.set(name, steps * STEP);
  }
  return Object.fromEntries(adjusted);
}

/** A copy. A confidence of 0 marks a rule as wrong, so no adjustment leads to it or away from it. */
export const adjustGrammar = (grammar: Grammar, adjustments: Adjustments): Grammar => ({
  ...grammar,
  rules: grammar.rules.map((rule) =>
    Object.hasOwn(adjustments, rule.name) && rule.confidence > 0
      ? { ...rule, confidence: Math.max(STEP, rule.confidence + adjustments[rule.name]) }
      : rule,
  ),
});
