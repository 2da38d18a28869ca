import { byStart, type Chart } from '../../../chart/chart.ts';
import type { Lexeme } from '../../../chart/lexeme.ts';
import type { Selector } from '../../../chart/pipeline.ts';
import { fitOf } from './penn-readings.ts';
import { likeliest, type PennTagger, type Posteriors } from './penn-tagger.ts';
import { wordSpans } from './tokens.ts';

const THRESHOLD = 0.02;
/** What a reading gets that no tag stands for. */
const FLOOR = 1e-4;

/** The words of a date or a name are seldom meant one by one. */
const PART_SHARE = 0.2;

const TAGGING = {};
const tagging = (chart: Chart): { posteriors?: Posteriors[] } => chart.note(TAGGING, () => ({}));

/** For each token, worked out once a chart. The tokens of an abbreviation share its tags. */
export function pennPosteriors(chart: Chart, tagger: PennTagger): Posteriors[] {
  const noted = tagging(chart);
  if (noted.posteriors) return noted.posteriors;
  const words = wordSpans(chart.tokens);
  return (noted.posteriors = tagger
    .posteriors(words.map((word) => chart.source(word)))
    .flatMap((tags, at) => new Array<Posteriors>(words[at].end - words[at].start).fill(tags)));
}

/** The likeliest tag of each token; none before an engine has tagged the chart. */
export const pennTags = (chart: Chart): string[] => tagging(chart).posteriors?.map(likeliest) ?? [];

/** Each tag's probability goes to the readings that fit it. A tag that they fit badly passes on only that much. */
function revise(lexemes: readonly Lexeme[], posteriors: Posteriors): void {
  const shares = lexemes.map(() => FLOOR);
  for (const [tag, probability] of lexemes.length > 1 ? posteriors : []) {
    if (probability < FLOOR) continue;
    const fits = lexemes.map((lexeme) => fitOf(tag, lexeme));
    // Priors choose only among the readings of one category, since the tagger has its own.
    const weights = lexemes.map(({ category, traits, probability: prior }, at) => {
      // The tagger calls every word of a title a proper noun, so it cannot tell if one is to be spelled out.
      if (traits.guess === 'word') return fits[at] * prior;
      const best = Math.max(
        ...lexemes.map((other, i) => (other.category === category && fits[i] > 0 ? other.probability : 0)),
      );
      return fits[at] && (fits[at] * prior) / best;
    });
    const total = weights.reduce((a, b) => a + b, 0);
    if (total > 0) weights.forEach((weight, at) => (shares[at] += (probability * Math.max(...fits) * weight) / total));
  }
  const total = shares.reduce((a, b) => a + b, 0);
  lexemes.forEach((lexeme, at) => (lexeme.probability = shares[at] / total));
  lexemes.reduce((a, b) => (b.probability > a.probability ? b : a)).chosen = true;
}

/** Gives each reading of a token its probability in the sentence, and drops the unlikely ones. */
export const pennSelector = (tagger: PennTagger): Selector => ({
  name: 'tagger',
  select(chart) {
    const posteriors = pennPosteriors(chart, tagger);
    const words = chart.edges.flatMap(({ lexeme }) => (lexeme && lexeme.end === lexeme.start + 1 ? lexeme : []));
    byStart(chart.size, words).forEach((lexemes, at) => lexemes.length > 0 && revise(lexemes, posteriors[at]));
    const kept = chart.edges.filter(({ lexeme }) => !lexeme || lexeme.chosen || lexeme.probability >= THRESHOLD);
    const isPart = new Uint8Array(chart.size);
    for (const { lexeme, start, end } of kept) if (lexeme && end > start + 1) isPart.fill(1, start, end);
    for (const word of words) if (isPart[word.start]) word.probability *= PART_SHARE;
    return kept;
  },
});
