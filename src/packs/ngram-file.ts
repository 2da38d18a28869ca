import { listNgrams, type NgramCounter, type NgramCounts } from '../search/ngram-counts.ts';
import type { DataFile } from '../text/data-file.ts';

// A line is the last word of an n-gram and its count. The tabs before it say how many words of the lines above precede it.

/** Only n-grams seen at least twice are written, so no sentence can be put together again. */
export const formatNgrams = (counts: NgramCounts): string =>
  Array.from(
    listNgrams(counts, 2),
    ([words, count]) => `${'\t'.repeat(words.length - 1)}${words.at(-1)} ${count}\n`,
  ).join('');

export function addNgramFile(counter: NgramCounter, { text }: DataFile): void {
  let words: string[] = [];
  for (const [, tabs, word, count] of text.matchAll(/^(\t*)(\S+) (\d+)$/gm)) {
    words = [...words.slice(0, tabs.length), word];
    counter.addNgram(words, Number(count));
  }
}
