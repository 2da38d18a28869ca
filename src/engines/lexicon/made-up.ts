import type { Span } from '../../chart/chart.ts';
import type { Lexeme, Traits } from '../../chart/lexeme.ts';

/** A lexeme for something that no lexicon lists: a name, a number, a guess. `lemma` is what rules know it by. */
export function madeUpLexeme(
  { start, end }: Span,
  engine: string,
  lemma: string,
  category: string,
  texts: readonly string[],
  traits: Traits = {},
): Lexeme {
  const entry = { lemma, category, traits, senses: [...new Set(texts)].map((text) => ({ text, count: 0 })) };
  return { entry, category, traits, start, end, engine, probability: 1 };
}
