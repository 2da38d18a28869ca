import type { Chart } from '../../chart/chart.ts';
import { alignPair, type AlignmentModel } from '../../memory/aligner.ts';
import { sourceOf, symmetrize, targetOf } from '../../memory/links.ts';
import { canAlign } from '../../memory/pair-aligner.ts';
import { bestStates, diagonalPrior, markovPosteriors } from '../../memory/posteriors.ts';
import { isWord, tokenize } from '../../text/tokens.ts';
import { alignedWords, type AlignedWord } from '../matches/aligned-text.ts';
import type { Evidence } from './evidence.ts';

/** Two words of which nothing is known may still be linked by their neighbours; a word and a mark hardly. */
const UNKNOWN_PAIR = 1e-3;
const UNLIKE_PAIR = 1e-6;
/** Enough for a word that the lexicon knows to be linked from the far end of the sentence. */
const SURE = 50;
const LEARNED_LINK = 0.3;
const LEAST_POSTERIOR = 0.4;
const TRANSITIONS = { stay: 0.1, advance: 0.45 };

/** Links a finished translation's words to the source: the memory's hidden Markov model, with the chart as its table. */
export function alignDraft(chart: Chart, text: string, evidence: Evidence, learned?: AlignmentModel): AlignedWord[] {
  const keys = tokenize(text).map(({ key }) => key);
  const [m, n] = [chart.size, keys.length];
  if (!canAlign(m, n))
    return alignedWords(
      text,
      keys.map((_, j) => [Math.floor((j * m) / n), j]),
    );
  const known = keys.map((key) => evidence.of(key));
  for (const link of learned
    ? alignPair(
        learned,
        chart.tokens.map(({ key }) => key),
        keys,
      )
    : [])
    known[targetOf(link)][sourceOf(link)] += LEARNED_LINK;

  const [forward, backward] = [new Float64Array(m * n), new Float64Array(m * n)];
  const areWords = chart.tokens.map(({ key }) => isWord(key));
  keys.forEach((key, j) => {
    const own = isWord(key);
    for (let i = 0; i < m; i++) {
      const floor = own === areWords[i] ? UNKNOWN_PAIR : UNLIKE_PAIR;
      forward[j * m + i] = backward[i * n + j] =
        (SURE * known[j][i] ** 2 + floor) * diagonalPrior((i + 0.5) / m - (j + 0.5) / n);
    }
  });
  markovPosteriors(forward, n, m, TRANSITIONS);
  markovPosteriors(backward, m, n, TRANSITIONS);
  const links = symmetrize(bestStates(backward, m, n, LEAST_POSTERIOR), bestStates(forward, n, m, LEAST_POSTERIOR));
  return alignedWords(
    text,
    links.map((link) => [sourceOf(link), targetOf(link)]),
  );
}
