// Algorithm 1 of MATES/CK: what a rule's constraints say of one reduction.
import type { Constraint, Rule } from '../grammar.ts';
import { unify, type Bindings, type Constituent } from '../unification.ts';

/** A factor for a reduction's likelihood; 0 prunes it. */
export type Judge = (rule: Rule, daughters: readonly Constituent[]) => number;

const PENALTIES = { 'strong positive': 1, 'strong negative': 0, 'weak positive': 0.6, 'weak negative': 0.3, none: 0.1 };

function isMet({ conditions }: Constraint, daughters: readonly Constituent[]): boolean {
  let bindings: Bindings | undefined = [];
  for (const { daughter, wanted } of conditions) {
    const found = daughters[daughter];
    if (wanted.categories.length > 0 && !wanted.categories.includes(found.category)) return false;
    if (!(bindings = unify(wanted, found, bindings))) return false;
  }
  return true;
}

/** The first constraint that is met decides. */
const verdict = ({ constraints }: Rule, daughters: readonly Constituent[]): keyof typeof PENALTIES =>
  constraints.find((constraint) => isMet(constraint, daughters))?.kind ?? 'none';

export const attributePenalty: Judge = (rule, daughters) => PENALTIES[verdict(rule, daughters)];

/** The paper's comparison: every weak constraint is made strong. */
export const rigidPenalty: Judge = (rule, daughters) =>
  PENALTIES[verdict(rule, daughters).replace('weak', 'strong') as keyof typeof PENALTIES];

/** The paper's α: the product of the penalties in a constituent's best tree. */
export const treePenalty = ({ analyses: [best] }: Constituent): number =>
  best?.daughters.reduce((α, daughter) => α * treePenalty(daughter), attributePenalty(best.rule, best.daughters)) ?? 1;
