import type { Chart, Edge, Span } from '../../chart/chart.ts';
import type { Lexeme, Traits } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { rankedSlot } from '../../chart/rendering.ts';
import type { Term } from '../../text/bitext.ts';
import type { Analyzer } from '../language.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import type { LexicalResources } from '../lexicon/resources.ts';
import type { TermIndex } from './term-index.ts';

export const TERMS = 'terms';

/** Source words that must be translated by one of these terms. */
export interface Requirement extends Span {
  terms: Term[];
  inflected: boolean;
}

/** Of terms that overlap, the longer one holds. */
export function requirements(index: TermIndex, chart: Chart): Requirement[] {
  return chart.note(index, () => {
    const held: Requirement[] = [];
    const found = index.find(chart.tokens).filter(({ term }) => !term.forbidden);
    for (const { start, end, term, inflected } of found.sort((a, b) => b.end - b.start - (a.end - a.start))) {
      const rival = held.find((other) => other.start < end && start < other.end);
      if (!rival) held.push({ start, end, terms: [term], inflected });
      else if (rival.start === start && rival.end === end && rival.inflected === inflected) rival.terms.push(term);
    }
    return held;
  });
}

/** The term as a word of the grammar, with the category and inflection that the lexicon finds in its place. */
function asLexeme(analyzer: Analyzer, chart: Chart, required: Requirement, texts: readonly string[]): Lexeme {
  const { start, end, inflected, terms } = required;
  const here = chart.edges.flatMap(({ lexeme }) => (lexeme?.start === start && lexeme.end <= end ? lexeme : []));
  // The lexicon may not have been consulted yet.
  const readings =
    here.length > 0 ? [] : analyzer.readings(chart.tokens[start].key).filter(({ traits }) => !traits.needs);
  here.push(
    ...readings.map((reading) => ({
      ...reading,
      start,
      end: start + 1,
      engine: TERMS,
      probability: analyzer.prior(reading),
    })),
  );
  const likeliest = here.sort((a, b) => b.end - a.end || b.probability - a.probability);
  const lemma = terms[0].source.toLowerCase();
  const model =
    likeliest.find(({ entry }) => lemma === entry.lemma || lemma.startsWith(`${entry.lemma} `)) ?? likeliest[0];
  const isWhole = model?.end === end || model?.category === 'verb';
  const category = isWhole ? model.category : 'noun';
  // A term is listed as its translator wants it, so only a form that differs from the listed one is inflected.
  const traits: Traits = { ...model?.traits, needs: undefined, guess: 'term', ...(!inflected && { fixed: 'yes' }) };
  const isListedForm = !inflected && category === 'verb' && traits.form !== 'infinitive';
  return madeUpLexeme(
    required,
    TERMS,
    lemma,
    isListedForm ? 'x' : category,
    texts.map((text) => (category === 'verb' ? text.replace(/^to /, '') : text)),
    isListedForm ? { guess: 'term' } : traits,
  );
}

/** An edge for each term. With a pack's lexicon it inflects, and the grammar builds on it. */
export const terms = (index: TermIndex, lexical?: LexicalResources): Recognizer => ({
  name: TERMS,
  recognize: (chart) =>
    requirements(index, chart).map((required): Edge => {
      const { start, end } = required;
      const texts = [...new Set(required.terms.map(({ target }) => target))];
      if (lexical) return lexical.transfer.edge(chart, asLexeme(lexical.analyzer, chart, required, texts));
      return {
        start,
        end,
        engine: TERMS,
        quality: 1,
        rendering: { ...rankedSlot(start, end, TERMS, texts), features: [['terms-entries', 1]] },
      };
    }),
});
