import type { Span } from '../../chart/chart.ts';
import type { Slot } from '../../chart/rendering.ts';
import { isUnspaced, isWord, tokenize } from '../../text/tokens.ts';

/** A token of a finished translation, with the source tokens that it translates. */
export interface AlignedWord {
  text: string;
  /** The white space before it. */
  space: string;
  sources: number[];
}

/** `links` pairs a source position with a position among the text's tokens. */
export function alignedWords(
  text: string,
  links: readonly (readonly [source: number, target: number])[],
): AlignedWord[] {
  const tokens = tokenize(text);
  const words = tokens.map((token, j): AlignedWord => ({
    text: token.text,
    space: text.slice(tokens[j - 1]?.end ?? 0, token.start),
    sources: [],
  }));
  for (const [source, target] of links) words[target]?.sources.push(source);
  return words;
}

export const textOfWords = (words: readonly AlignedWord[]): string =>
  words.map((word, i) => (i > 0 ? word.space : '') + word.text).join('');

/** Source words further apart than this are not one phrase, even if one target word translates both. */
const WIDEST = 4;
/** Words without a link join the next phrase, up to this many. */
const MOST_UNLINKED = 2;

function spanOf({ sources }: AlignedWord): Span | undefined {
  if (sources.length === 0) return undefined;
  const start = Math.min(...sources);
  return { start, end: Math.max(...sources.filter((source) => source < start + WIDEST)) + 1 };
}

/**
 * Cuts a translation into short slots in its own order and spacing. Neighbours that translate the same words
 * stay together. A slot without a link borrows the span before it, or `fallback`.
 */
export function cutIntoSlots(words: readonly AlignedWord[], engine: string, fallback: Span): Slot[] {
  const groups: { words: AlignedWord[]; span: Span | undefined }[] = [];
  for (const word of words) {
    const [span, last] = [spanOf(word), groups.at(-1)];
    const previous = last?.words.at(-1);
    const joins =
      previous &&
      isWord(word.text) &&
      isWord(previous.text) &&
      (last!.span
        ? span
          ? span.start < last!.span.end && last!.span.start < span.end
          : word.space === '' && isUnspaced(word.text)
        : last!.words.length < MOST_UNLINKED + Number(span !== undefined));
    if (!joins) groups.push({ words: [word], span });
    else {
      last!.words.push(word);
      const both = [last!.span, span].filter((part) => part !== undefined);
      if (span)
        last!.span = {
          start: Math.min(...both.map(({ start }) => start)),
          end: Math.max(...both.map(({ end }) => end)),
        };
    }
  }
  let borrowed = fallback;
  return groups.map(({ words: own, span }) => {
    const { start, end } = (borrowed = span ?? borrowed);
    const text = textOfWords(own);
    const options = [{ text, engine, features: [], keys: [text] }];
    return { kind: 'slot', start, end, options, cues: [], space: own[0].space, supplied: !span };
  });
}
