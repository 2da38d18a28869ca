import type { Chart } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Selector } from '../../chart/pipeline.ts';
import { DICTIONARY } from './full-segmentation.ts';
import { decodeLattice } from './lattice.ts';
import type { TagCounts, WordStatistics } from './statistics.ts';
import { WordScores, type Word } from './word-scores.ts';

/** A rival segmentation stays in the search if it is at least this likely. */
const THRESHOLD = 0.05;
const FLOOR = 1e-4;
/** The model counts words, so it underrates a phrase that a lexicographer saw fit to list. */
const PHRASE_FLOOR = 0.2;

export interface Segmenter extends Selector {
  /** The best path through a chart that the selector has seen. It covers every token. */
  path(chart: Chart): readonly Word[];
}

/** Chooses words and their categories together, with a hidden Markov model over the lattice of all lexemes. */
export function segmenter(language: WordStatistics, tags: TagCounts): Segmenter {
  const scores = new WordScores(language, tags);
  const decode = (chart: Chart): ReturnType<typeof decodeLattice<Word>> =>
    chart.note(scores, () => decodeLattice(chart.size, scores.states(chart), tags));
  return {
    name: 'segmenter',
    path: (chart) => decode(chart).best,
    select(chart) {
      const { best, posteriors } = decode(chart);
      for (const [{ lexeme }, posterior] of posteriors) if (lexeme) lexeme.probability = Math.max(posterior, FLOOR);
      /** Where the chosen word that starts at a position ends. */
      const ends = new Map([[chart.size, chart.size]]);
      for (const { start, end, lexeme } of best) {
        ends.set(start, end);
        if (lexeme) lexeme.chosen = true;
      }
      const isPhrase = ({ start, end, engine, traits }: Lexeme): boolean =>
        engine === DICTIONARY && !traits.extended && end > (ends.get(start) ?? end) && ends.has(end);
      return chart.edges.filter(({ lexeme }) => {
        if (!lexeme) return true;
        if (isPhrase(lexeme)) lexeme.probability = Math.max(lexeme.probability, PHRASE_FLOOR);
        return ends.get(lexeme.start) === lexeme.end || lexeme.probability >= THRESHOLD;
      });
    },
  };
}
