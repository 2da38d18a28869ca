import type { Span } from '../../chart/chart.ts';
import { sourceOf, targetOf, type TargetWord } from '../../memory/index.ts';
import { needsSpace } from '../../text/spacing.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';

/** Part of a translation, with the part of the fragment that it translates. */
export interface Cut extends Span {
  text: string;
}

export const spell = (words: readonly TargetWord[]): string =>
  words.reduce((text, word, j) => text + (j > 0 ? word.space : '') + word.text, '');

/**
 * Cuts a translation into the shortest parts that share no source word, in target order. It is cut only
 * where the writer would restore the example's spacing, and a mark stays with a word.
 */
export function cutAlongLinks(words: readonly TargetWord[], links: readonly number[], length: number): Cut[] {
  const parts: (Span & { from: number })[] = [];
  let from = 0;
  for (let to = 1; to <= words.length; to++) {
    if (to < words.length && !canCut(words, from, to)) continue;
    const inside = (link: number): boolean => targetOf(link) >= from && targetOf(link) < to;
    const sources = links.filter(inside).map(sourceOf);
    if (sources.length === 0) continue;
    const part = { from, start: Math.min(...sources), end: Math.max(...sources) + 1 };
    // Parts whose source words interleave become one, with all that lies between them.
    const overlapping = (): number => parts.findIndex((other) => other.start < part.end && part.start < other.end);
    for (let first = overlapping(); first >= 0; first = overlapping()) {
      part.from = parts[first].from;
      for (const other of parts.splice(first)) {
        part.start = Math.min(part.start, other.start);
        part.end = Math.max(part.end, other.end);
      }
    }
    parts.push(part);
    from = to;
  }
  if (parts.length === 0) return [{ start: 0, end: length, text: spell(words) }];
  // A source word without a link goes with the next part, as an article does.
  const inSourceOrder = parts.toSorted((a, b) => a.start - b.start);
  inSourceOrder.forEach((part, i) => (part.start = i > 0 ? inSourceOrder[i - 1].end : 0));
  inSourceOrder.at(-1)!.end = length;
  return parts.map(({ start, end, from }, i) => ({ start, end, text: spell(words.slice(from, parts[i + 1]?.from)) }));
}

function canCut(words: readonly TargetWord[], from: number, at: number): boolean {
  const hasWord = (part: readonly TargetWord[]): boolean => part.some((word) => isWord(word.text));
  const usualSpace = needsSpace(words[at - 1].text, words[at].text) ? ' ' : '';
  // "os.path" is one word to a reader.
  if (words[at].space === '' && !isUnspaced(words[at].text) && !isUnspaced(words[at - 1].text)) return false;
  return words[at].space === usualSpace && hasWord(words.slice(from, at)) && hasWord(words.slice(at));
}
