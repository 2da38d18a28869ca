// The lexical selection of MATES/CK: the likeliest sequence of senses, in the target's word order.
import type { Chart } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Selector } from '../../chart/pipeline.ts';
import { MEMORY } from '../examples/examples.ts';
import { senseProbabilities } from '../lexicon/transfer.ts';
import { type Cooccurrences, mutualInformation } from './association.ts';
import { attestSenses, type SenseOf } from './attested-senses.ts';
import { candidates, CONTENT, LEXICAL_SELECTION, withFirst } from './selection.ts';

interface Path {
  rank: number;
  /** In bits. */
  score: number;
  before?: Path;
}

/**
 * The rank of a sense for each word. P(sense | sense before) is P(sense) times their mutual information, so a path
 * scores the translation probabilities and the mutual information of neighbours.
 */
export function viterbi(words: readonly Lexeme[], target: readonly Cooccurrences[]): number[] {
  let paths: Path[] = [];
  words.forEach((word, at) => {
    const [open, probabilities] = [candidates(word), senseProbabilities(word.entry)];
    paths = (open.length > 0 ? open : [0]).map((rank) => {
      const { text } = word.entry.senses[rank];
      const ways = paths.map((before) => {
        const bits = mutualInformation(target, words[at - 1].entry.senses[before.rank].text, text);
        // The counts are too few for a missing pair to speak against it.
        return { before, score: before.score + Math.max(0, bits) };
      });
      const best = ways.sort((a, b) => b.score - a.score).at(0);
      return { rank, before: best?.before, score: (best?.score ?? 0) + Math.log2(probabilities[rank]) };
    });
  });
  const ranks: number[] = [];
  for (let path = paths.sort((a, b) => b.score - a.score).at(0); path; path = path.before) ranks.unshift(path.rank);
  return ranks;
}

/** Puts the senses of the best path first. It drops no edge. `runs` gives words that follow each other in the target. */
export const viterbiSelection = (
  target: readonly Cooccurrences[],
  runs: (chart: Chart) => Lexeme[][],
  senseOf: SenseOf,
): Selector => ({
  name: LEXICAL_SELECTION,
  select(chart) {
    for (const run of runs(chart)) {
      const words = run.filter(({ category }) => CONTENT.has(category));
      attestSenses(chart, words, MEMORY, senseOf);
      const ranks = viterbi(words, target);
      const chosen = words.map(({ entry }, at) => entry.senses[ranks[at]].text);
      words.forEach((word, at) => {
        if (ranks[at] === 0) return;
        word.entry = withFirst(word.entry, ranks[at]);
        word.decidedBy = chosen.slice(Math.max(0, at - 1), at + 2).join(' + ');
      });
    }
    return chart.edges;
  },
});
