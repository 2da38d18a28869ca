import type { Lexeme } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { BY_LEMMA } from '../lexicon/lexicon.ts';
import { isAttached, isReflexiveFor, satisfied, withReflexive } from '../lexicon/pronominal.ts';
import type { LexicalResources } from '../lexicon/resources.ts';

const NAME = 'glossary';

/** Phrases of several words. One that begins with a verb matches in all its forms. */
export const glossary = ({ lexicon, analyzer, transfer }: LexicalResources): Recognizer => ({
  name: NAME,
  recognize(chart, span) {
    const keys = chart.tokens.map((token) => token.key);
    const lexemes: Lexeme[] = [];
    for (let start = span.start; start < span.end; start++) {
      for (const [reading, end] of lexicon.phrases(keys[start], keys, start + 1, span.end)) {
        if (reading.category !== 'name') lexemes.push({ ...reading, start, end, engine: NAME, probability: 1 });
      }
      const verbs = analyzer
        .readings(keys[start])
        .filter(({ category, traits }) => category === 'verb' && !traits.needs);
      const total = verbs.reduce((sum, verb) => sum + analyzer.prior(verb), 0);
      for (const verb of verbs) {
        const { form, tense, mood, person, number, gender } = verb.traits;
        const matches = (from: number): Lexeme[] =>
          Array.from(lexicon.phrases(BY_LEMMA + verb.entry.lemma, keys, from, span.end), ([phrase, end]) => ({
            ...phrase,
            traits: { ...phrase.traits, form, tense, mood, person, number, gender },
            start,
            end,
            engine: NAME,
            probability: analyzer.prior(verb) / total,
          }));
        lexemes.push(...matches(start + 1).flatMap((lexeme) => withReflexive(analyzer, chart, span, lexeme)));
        // An attached reflexive pronoun stands inside the phrase.
        for (const lexeme of isAttached(chart, start + 1) ? matches(start + 2) : []) {
          if (lexeme.traits.needs && isReflexiveFor(analyzer, chart, start + 1, lexeme))
            lexemes.push(satisfied(lexeme));
        }
      }
    }
    return lexemes.sort((a, b) => b.probability - a.probability).map((lexeme) => transfer.edge(chart, lexeme));
  },
});
