import type { Span } from '../chart/chart.ts';
import type { Lexeme, Traits } from '../chart/lexeme.ts';
import type { Assignment, Daughter, Grammar, Rule } from './grammar.ts';

/** The values of a rule's variables. */
export type Bindings = readonly (string | undefined)[];

export interface Analysis {
  rule: Rule;
  daughters: readonly Constituent[];
  bindings: Bindings;
  /** What the parser itself thinks of this step, beside the rule's confidence. */
  weight: number;
  confidence: number;
  likelihood: number;
}

/** A word, or all the analyses that give one span the same category, head and traits. */
export interface Constituent extends Span {
  category: string;
  head: Lexeme;
  traits: Traits;
  /** The product of the confidences of the best analysis's rules. */
  confidence: number;
  /** The same, times the probabilities of its words where the parser weighs them. */
  likelihood: number;
  /** Best first; none for a word. */
  analyses: Analysis[];
}

const LENGTHS = ['1', '2', 'more'];

export const ofLexeme = (head: Lexeme, likelihood = 1): Constituent => ({
  start: head.start,
  end: head.end,
  category: head.category,
  head,
  traits: head.traits,
  confidence: 1,
  likelihood,
  analyses: [],
});

/** Three traits are not stored: the head's lemma, whether it opens the segment, and its tokens up to three. */
function valueOf({ traits, head, start, end }: Constituent, trait: string): string | undefined {
  if (trait === 'word') return head.entry.lemma;
  if (trait === 'first') return start === 0 ? 'yes' : undefined;
  return trait === 'length' ? LENGTHS[Math.min(3, end - start) - 1] : traits[trait];
}

/** The bindings after a constituent has filled a daughter's place; undefined if it cannot. Its category is not checked. */
export function unify({ tests }: Daughter, constituent: Constituent, bindings: Bindings): Bindings | undefined {
  let result = bindings;
  let extended: (string | undefined)[] | undefined;
  for (const test of tests) {
    const value = valueOf(constituent, test.trait);
    switch (test.operator) {
      case '+':
      case '-':
        if ((value === undefined) === (test.operator === '+')) return undefined;
        break;
      case 'variable':
        if (value === undefined || result[test.variable] === value) break;
        if (result[test.variable] !== undefined) return undefined;
        extended ??= bindings.slice();
        extended[test.variable] = value;
        result = extended;
        break;
      default:
        if (value === undefined ? test.operator === '==' : test.values.includes(value) === (test.operator === '!='))
          return undefined;
    }
  }
  return result;
}

export function assign(
  traits: Record<string, string | undefined>,
  assignments: readonly Assignment[],
  bindings: Bindings,
): void {
  for (const { trait, value, variable } of assignments)
    traits[trait] = variable === undefined ? value : bindings[variable];
}

/** A phrase has its head's traits, its auxiliary's inflection, and what the rule assigns. */
export function motherTraits(grammar: Grammar, { rule, daughters, bindings }: Analysis): Traits {
  if (rule.operator === rule.head && rule.assignments.length === 0) return daughters[rule.head].traits;
  const traits = { ...daughters[rule.head].traits };
  if (rule.operator !== rule.head)
    for (const name of grammar.inflections) traits[name] = daughters[rule.operator].traits[name];
  assign(traits, rule.assignments, bindings);
  return traits;
}

export function analysisOf(rule: Rule, daughters: readonly Constituent[], bindings: Bindings, weight = 1): Analysis {
  let [confidence, likelihood] = [rule.confidence, rule.confidence * weight];
  for (const daughter of daughters) {
    confidence *= daughter.confidence;
    likelihood *= daughter.likelihood;
  }
  return { rule, daughters, bindings, weight, confidence, likelihood };
}

export function ofAnalysis(grammar: Grammar, analysis: Analysis): Constituent {
  const { rule, daughters, confidence, likelihood } = analysis;
  return {
    start: daughters[0].start,
    end: daughters.at(-1)!.end,
    category: rule.category,
    head: daughters[rule.head].head,
    traits: motherTraits(grammar, analysis),
    confidence,
    likelihood,
    analyses: [analysis],
  };
}

export const fills = (daughter: Daughter, constituent: Constituent): boolean =>
  daughter.categories.includes(constituent.category) && unify(daughter, constituent, []) !== undefined;
