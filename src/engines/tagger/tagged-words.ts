import { byStart, type Chart, type Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { TextRange } from '../../text/change.ts';
import { isWord } from '../../text/tokens.ts';

export const textRange = ({ tokens }: Chart, { start, end }: Span): TextRange => ({
  start: tokens[start].start,
  end: tokens[end - 1].end,
});

/** The runs of tokens that have no space in them. */
export function spacedWords({ tokens }: Chart): Span[] {
  const words: Span[] = [];
  tokens.forEach((token, at) => {
    if (tokens[at - 1]?.end === token.start) words.at(-1)!.end++;
    else words.push({ start: at, end: at + 1 });
  });
  return words;
}

/** Each word with its likeliest category in a filled chart; failing that, with that of a chosen word that it overlaps. */
export function taggedWords(chart: Chart, words: readonly Span[]): (TextRange & { text: string; tag: string })[] {
  const belief = ({ chosen, probability }: Lexeme): number => (chosen ? 1 : 0) + probability;
  const lexemes = [...chart.edges, ...chart.dropped].flatMap(({ lexeme }) => lexeme ?? []);
  const starting = byStart(chart.size, lexemes);
  const around = new Array<Lexeme | undefined>(chart.size);
  for (const lexeme of lexemes) if (lexeme.chosen) around.fill(lexeme, lexeme.start, lexeme.end);
  return words.map((word) => {
    const text = chart.source(word);
    const own = starting[word.start].filter(({ end }) => end === word.end).sort((a, b) => belief(b) - belief(a));
    const plain = !isWord(text) ? 'punct' : /^\p{Nd}[\p{Nd}\p{P}]*$/u.test(text) ? 'num' : undefined;
    const tag = own.at(0)?.category ?? plain ?? around[word.end - 1]?.category ?? 'x';
    return { text, ...textRange(chart, word), tag };
  });
}
