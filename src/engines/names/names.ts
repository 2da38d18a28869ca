import type { Span } from '../../chart/chart.ts';
import type { Traits } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import type { Token } from '../../text/tokens.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import type { Transfer } from '../lexicon/transfer.ts';

const NAME = 'names';

export interface Found extends Span {
  type: string;
  /** From 0 to 1. */
  confidence: number;
}

/** A name or a part of one, with its translations, best first. */
export interface RenderedName extends Span {
  lemma: string;
  category: string;
  texts: readonly string[];
  traits: Traits;
}

/** Named entities. `find` belongs to the source language; `render` to the pair, and may leave a name to the lexicon. */
export function names<Name extends Found>(
  transfer: Transfer,
  find: (tokens: readonly Token[]) => readonly Name[],
  render: (name: Name, tokens: readonly Token[]) => readonly RenderedName[],
): Recognizer {
  return {
    name: NAME,
    recognize: (chart, { start, end }) =>
      find(chart.tokens)
        .filter((name) => name.start >= start && name.end <= end)
        .flatMap((name) =>
          render(name, chart.tokens).map(({ lemma, category, texts, traits, ...span }) => {
            const lexeme = madeUpLexeme(span, NAME, lemma, category, texts, { ...traits, guess: name.type });
            return transfer.edge(chart, { ...lexeme, probability: name.confidence });
          }),
        ),
  };
}
