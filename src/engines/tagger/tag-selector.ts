import { byStart } from '../../chart/chart.ts';
import type { Selector } from '../../chart/pipeline.ts';
import type { Tagger } from '../../parsing/tagger.ts';
import { tagOf } from '../lexicon/context.ts';

/** A reading stays in the search if it has at least this share of the best one's probability. */
const THRESHOLD = 0.08;
const FLOOR = 1e-4;
const NO_TAG = '';

/** Revises the probability of each reading by its context, and drops the unlikely ones. */
export const tagSelector = (tagger: Tagger): Selector => ({
  name: 'tagger',
  select(chart) {
    const lexemes = chart.edges.flatMap((edge) => edge.lexeme ?? []);
    const words = byStart(
      chart.size,
      lexemes.filter(({ start, end }) => end === start + 1),
    );
    const inputs = chart.tokens.map(({ key }, position) => {
      const candidates = new Map<string, number>();
      for (const lexeme of words[position])
        candidates.set(tagOf(lexeme), (candidates.get(tagOf(lexeme)) ?? 0) + lexeme.probability);
      // Where no engine has a reading there is nothing to choose, and trying every tag would be slow.
      if (candidates.size === 0) candidates.set(NO_TAG, 1);
      return { word: key, candidates, guessed: words[position].every(({ traits }) => traits.guess) };
    });
    const posteriors = tagger.posteriors(inputs);
    const best = new Float64Array(chart.size);
    for (const lexeme of lexemes) {
      const { start, end } = lexeme;
      const tag = tagOf(lexeme);
      if (end === start + 1) {
        lexeme.probability *= posteriors[start].get(tag)! / inputs[start].candidates.get(tag)!;
        best[start] = Math.max(best[start], lexeme.probability);
      } else if (lexeme.traits.form) {
        // A verb phrase is as likely as the verb in it.
        const shares = posteriors.slice(start, end).flatMap((shares) => shares.get(tag) ?? []);
        if (shares.length > 0) lexeme.probability *= Math.max(...shares);
      }
      lexeme.probability = Math.max(lexeme.probability, FLOOR);
    }
    return chart.edges.filter(({ lexeme }) => !lexeme || lexeme.probability >= THRESHOLD * best[lexeme.start]);
  },
});
