import { Chart, LazyEdge, type Edge, type Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import { runPipeline, type MicroEngine, type Recognizer } from '../../chart/pipeline.ts';
import type { Rendering } from '../../chart/rendering.ts';
import type { ChartParser } from '../../parsing/chart-parser.ts';
import { fills, type Constituent } from '../../parsing/unification.ts';
import { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';
import { explain } from './frame.ts';
import { Generation } from './generation.ts';
import { rivalsOf } from './rivals.ts';

export const KNOWLEDGE = 'knowledge';
/** A parsed phrase is made of the dictionary's words. */
export const CREDITED = ['dictionary'];

export interface KnowledgeOptions {
  leastProbability?: number;
  /** A factor for a phrase's quality, from what other engines have found. */
  favour?: (chart: Chart, phrase: Span) => number;
  /** The parts of a segment that no phrase crosses. */
  cut?: (chart: Chart) => Span[];
}

/** The words within a span. Those less likely than `least` are left out, except particles, which only a grammar can judge. */
export const parsable = (edges: readonly Edge[], span: Span, least: number): Lexeme[] =>
  edges.flatMap(({ lexeme, start, end }) =>
    lexeme &&
    (lexeme.chosen || lexeme.category === 'part' || lexeme.probability >= least) &&
    start >= span.start &&
    end <= span.end
      ? lexeme
      : [],
  );

/**
 * Parses phrases and clauses into frames and generates from them. It builds on the words that `feeders`
 * find. Where they have not run, it runs them on a chart of its own and so stays independent.
 */
export const knowledge = (
  parser: ChartParser,
  transfer: Transfer,
  feeders: readonly MicroEngine[],
  { leastProbability = 0, favour, cut }: KnowledgeOptions = {},
): Recognizer => ({
  name: KNOWLEDGE,
  recognize(chart, span) {
    const { grammar } = parser;
    const isFed = feeders.every(({ name }) => chart.visitors.has(name));
    const words = isFed ? chart : runPipeline({ steps: feeders }, new Chart(chart.text, chart.tokens, chart.setting));
    // Words that no feeder knows of, such as the translator's terms, are taken from the shared chart all the same.
    const given = isFed ? [] : chart.edges.filter(({ lexeme }) => lexeme?.traits.guess === 'term');
    const lexemes = parsable([...words.edges, ...given], span, leastProbability);
    let generation: Generation | undefined;
    const render = (phrase: Constituent): Rendering =>
      (generation ??= new Generation(grammar, transfer, Context.of(words), KNOWLEDGE)).render(phrase);
    const source = (word: Span): string => chart.source(word);
    const adjusted = parser.adjustedBy(chart.setting?.adjustments);
    const parts = cut?.(chart).map((part) =>
      lexemes.filter(({ start, end }) => start >= part.start && end <= part.end),
    ) ?? [lexemes];
    return parts
      .flatMap((part) => adjusted.parse(part).phrases)
      .flatMap((phrase): Edge[] | Edge => {
        if (!grammar.complete.some((kind) => fills(kind, phrase))) return [];
        const { start, end } = phrase;
        // Where words are weighed, the likelihood shrinks with the length, so its mean for a token stands for it.
        const own = parser.weighsWords ? phrase.likelihood ** (1 / (end - start)) : phrase.confidence;
        const quality = own * (favour?.(chart, phrase) ?? 1);
        const edge = {
          start,
          end,
          engine: KNOWLEDGE,
          quality,
          credited: CREDITED,
          explain: () => explain(grammar, phrase, source),
          parses: (most: number) => rivalsOf(chart, [phrase], most, render),
        };
        return new LazyEdge(edge, () => render(phrase));
      });
  },
});
