// The word-order measures of the chunk-based system. There a person put the draft's words in order. Here the reference
// does, so only the words that both texts have are counted.
import { TOKENIZERS, tokenizerFor } from './tokenizers.ts';

const WORD = /[\p{L}\p{N}]/u;

/** For each word of the draft, its place in the reference, or -1. A repeated word is paired so that fewest move. */
function pairWords(draft: readonly string[], reference: readonly string[]): number[] {
  // common[i][j] is the length of the longest common subsequence of the texts from i and from j on.
  const common = Array.from({ length: draft.length + 1 }, () => new Uint16Array(reference.length + 1));
  for (let i = draft.length - 1; i >= 0; i--) {
    const [row, below] = [common[i], common[i + 1]];
    for (let j = reference.length - 1; j >= 0; j--)
      row[j] = draft[i] === reference[j] ? below[j + 1] + 1 : Math.max(below[j], row[j + 1]);
  }

  const places = draft.map(() => -1);
  const free: (string | undefined)[] = [...reference];
  const pair = (i: number, j: number): void => {
    places[i] = j;
    if (j >= 0) free[j] = undefined;
  };
  for (let i = 0, j = 0; i < draft.length && j < reference.length;) {
    if (draft[i] === reference[j]) pair(i++, j++);
    else if (common[i + 1][j] >= common[i][j + 1]) i++;
    else j++;
  }
  draft.forEach((word, i) => places[i] < 0 && pair(i, free.indexOf(word)));
  return places;
}

function longestRising(values: readonly number[]): number {
  const lowestEnds: number[] = [];
  for (const value of values) lowestEnds[lowestEnds.findLastIndex((end) => end < value) + 1] = value;
  return lowestEnds.length;
}

/** The summed distances of the shared words from their places, the shared words, and the fewest of them to move. */
export function wordOrderStatistics(hypothesis: string, reference: string, language = 'en'): number[] {
  // Korean is scored by characters in BLEU, but its words are spaced.
  const tokenize = TOKENIZERS[/^ko\b/i.test(language) ? '13a' : tokenizerFor(language)];
  const words = (text: string): string[] => tokenize(text.toLowerCase()).filter((token) => WORD.test(token));
  const places = pairWords(words(hypothesis), words(reference)).filter((place) => place >= 0);
  const ranks = new Map(places.toSorted((a, b) => a - b).map((place, rank) => [place, rank]));
  const distance = places.reduce((sum, place, rank) => sum + Math.abs(ranks.get(place)! - rank), 0);
  return [distance, places.length, places.length - longestRising(places)];
}
