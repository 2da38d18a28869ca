import type { Span } from '../../chart/chart.ts';
import { chrfScore, chrfStatistics } from '../../metrics/chrf.ts';
import { isWord } from '../../text/tokens.ts';
import { textOfWords, type AlignedWord } from '../matches/aligned-text.ts';
import settings from './settings.json' with { type: 'json' };

/** The text that is most like all the others, the local draft among them (minimum Bayes risk). An earlier one has a lead. */
export function mostAgreed(texts: readonly string[], own: string): number {
  if (texts.length < 2) return 0;
  const likeness = (text: string, other: string): number => (other ? chrfScore(chrfStatistics(text, other)) : 0);
  const scores = texts.map(
    (text, at) =>
      texts.reduce((sum, other, i) => sum + (i === at ? 0 : likeness(text, other)), 0) +
      likeness(text, own) -
      settings.lead * at,
  );
  return scores.indexOf(Math.max(...scores));
}

/** A phrase may hold this many more words than are linked to its source. */
const MOST_UNLINKED = 2;

/** How a translation says a span of the source. Undefined if its words for it are scattered. */
export function wordingOf(words: readonly AlignedWord[], { start, end }: Span): string | undefined {
  const isLinked = ({ sources }: AlignedWord): boolean => sources.some((source) => start <= source && source < end);
  let from = words.findIndex(isLinked);
  const to = words.findLastIndex(isLinked) + 1;
  if (from < 0) return undefined;
  // As in cutting, words with no link go with the next phrase.
  for (
    let taken = 0;
    taken < MOST_UNLINKED && words[from - 1]?.sources.length === 0 && isWord(words[from - 1].text);
    taken++
  )
    from--;
  const run = words.slice(from, to);
  const foreign = run.filter((word) => !isLinked(word));
  return foreign.length > MOST_UNLINKED || foreign.some(({ sources }) => sources.length > 0)
    ? undefined
    : textOfWords(run);
}
