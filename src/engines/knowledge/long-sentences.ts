import type { Chart, Span } from '../../chart/chart.ts';
import type { Selector } from '../../chart/pipeline.ts';
import { isWord } from '../../text/tokens.ts';
import { Context } from '../lexicon/context.ts';

/** A sentence of more than `past` words is cut after the middle item of each trigram. An item is a category, a word or `*`. */
export interface CutLevel {
  past: number;
  trigrams: readonly string[];
}

/** A part shorter than this would be no clause. */
const SHORTEST_PART = 5;

/** The parts of a sentence that are parsed each by itself. */
export function cutLongSentence(chart: Chart, levels: readonly CutLevel[]): Span[] {
  const words = chart.tokens.filter(({ text }) => isWord(text)).length;
  const trigrams = levels.flatMap(({ past, trigrams }) =>
    words > past ? trigrams.map((trigram) => trigram.split(' ')) : [],
  );
  const context = Context.of(chart);
  const fits = (item: string, at: number): boolean =>
    item === '*' || item === chart.tokens[at].key || item === context.at(at)?.category;
  const starts = [0];
  for (let at = SHORTEST_PART; at <= chart.size - SHORTEST_PART; at++)
    if (
      at - starts.at(-1)! >= SHORTEST_PART &&
      trigrams.some((items) => items.every((item, i) => fits(item, at - 2 + i)))
    )
      starts.push(at);
  return starts.map((start, i) => ({ start, end: starts[i + 1] ?? chart.size }));
}

/** The parts that `longSentences` found. Without that step, the whole segment is one. */
export const partsOf = (chart: Chart): Span[] => chart.note(partsOf, () => [{ start: 0, end: chart.size }]);

/** It drops no edge, but tells the parser where to stop. */
export const longSentences = (levels: readonly CutLevel[]): Selector => ({
  name: 'long sentences',
  select(chart) {
    partsOf(chart).splice(0, Infinity, ...cutLongSentence(chart, levels));
    return chart.edges;
  },
});
