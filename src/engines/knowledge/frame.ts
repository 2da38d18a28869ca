import type { Explanation } from '../../chart/chart.ts';
import type { Grammar } from '../../parsing/grammar.ts';
import type { Constituent } from '../../parsing/unification.ts';

/** What a phrase means: a concept, the frames that fill its roles, and tense, aspect, polarity and the like. */
export interface Frame {
  concept: string;
  class?: string;
  traits: [name: string, value: string][];
  roles: [role: string, filler: Frame][];
}

/** The frame of a constituent's best analysis. Each rule along the line of heads adds its roles. */
function frameOf(grammar: Grammar, constituent: Constituent): Frame {
  const roles: Frame['roles'] = [];
  for (let phrase = constituent; phrase.analyses.length > 0;) {
    const { rule, daughters } = phrase.analyses[0];
    rule.daughters.forEach(({ role }, i) => {
      if (role && i !== rule.head) roles.push([role, frameOf(grammar, daughters[i])]);
    });
    phrase = daughters[rule.head];
  }
  const { head, traits } = constituent;
  return {
    concept: head.entry.senses[0].text || head.entry.lemma,
    class: traits.class,
    traits: [...grammar.expressed].flatMap((name): Frame['traits'] => (traits[name] ? [[name, traits[name]]] : [])),
    roles,
  };
}

function formatFrame(frame: Frame, indent: string): string {
  const traits = frame.traits.map(([name, value]) => ` ${name}=${value}`).join('');
  const roles = frame.roles.map(([role, filler]) => `\n${indent}${role}: ${formatFrame(filler, `${indent}  `)}`);
  return `${frame.concept.toUpperCase()}${frame.class ? ` (${frame.class})` : ''}${traits}${roles.join('')}`;
}

export function formatTree(constituent: Constituent, source: (word: Constituent) => string): string {
  const daughters = constituent.analyses[0]?.daughters.map((daughter) => formatTree(daughter, source));
  return `(${constituent.category} ${daughters?.join(' ') ?? source(constituent)})`;
}

export const explain = (grammar: Grammar, phrase: Constituent, source: (word: Constituent) => string): Explanation => ({
  tree: formatTree(phrase, source),
  frame: formatFrame(frameOf(grammar, phrase), '  '),
});
