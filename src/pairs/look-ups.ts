import type { LexicalResources } from '../engines/lexicon/resources.ts';
import { baseFormsIn } from '../languages/base-forms.ts';
import type { Pair } from './pair.ts';

/** What a pair tells of the words of a source language that inflects. */
export function lookUps(language: string, lexical: LexicalResources): Pick<Pair, 'knows' | 'baseForms' | 'lexical'> {
  const { analyzer } = lexical;
  // Terms are often words that the lexicon lacks.
  const listedForms = baseFormsIn(language);
  return {
    knows: ({ key }) => analyzer.readings(key).length > 0,
    baseForms: (key) => [...listedForms(key), ...analyzer.readings(key).map(({ entry }) => entry.lemma)],
    lexical,
  };
}
