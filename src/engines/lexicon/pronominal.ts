import type { Chart, Span } from '../../chart/chart.ts';
import { agree, type Lexeme } from '../../chart/lexeme.ts';
import type { Analyzer } from '../language.ts';

/** How far before its verb a reflexive pronoun may stand, with auxiliaries and other pronouns between. */
const REACH = 4;

export const isReflexiveFor = (analyzer: Analyzer, chart: Chart, position: number, verb: Lexeme): boolean =>
  position in chart.tokens &&
  analyzer
    .readings(chart.tokens[position].key)
    .some(
      ({ traits }) =>
        traits.reflexive && (verb.traits.form !== 'finite' || agree(traits, verb.traits, ['person', 'number'])),
    );

export const isAttached = ({ tokens }: Chart, position: number): boolean =>
  position > 0 && position < tokens.length && tokens[position - 1].end === tokens[position].start;

export const satisfied = (lexeme: Lexeme): Lexeme => ({ ...lexeme, traits: { ...lexeme.traits, needs: undefined } });

/**
 * A pronominal verb exists only with its reflexive pronoun. One that stands next to it joins the lexeme;
 * one further off is left for the grammar to find. Other lexemes pass unchanged.
 */
export function withReflexive(analyzer: Analyzer, chart: Chart, span: Span, lexeme: Lexeme): Lexeme[] {
  if (!lexeme.traits.needs) return [lexeme];
  const { start, end } = lexeme;
  const fits = (position: number): boolean =>
    position >= span.start && position < span.end && isReflexiveFor(analyzer, chart, position, lexeme);
  if (isAttached(chart, end) && fits(end)) return [{ ...satisfied(lexeme), end: end + 1 }];
  if (lexeme.traits.form === 'finite' && fits(start - 1)) return [{ ...satisfied(lexeme), start: start - 1 }];
  for (let position = start - 2; position >= start - REACH; position--) if (fits(position)) return [lexeme];
  return [];
}
