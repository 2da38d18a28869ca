import { overlaps } from '../../chart/chart.ts';
import { chartWalk } from '../../chart/walk.ts';
import type { TextRange } from '../../text/change.ts';
import type { ChartEdge, ChartReport } from '../../translator/types.ts';
import { isPlaceable, sourceRange } from './place-edge.ts';
import type { Span } from './spans.ts';

const MOST_SEGMENTATIONS = 4;

/** Another way to cut some source text into words. */
export interface Segmentation {
  /** The rival word that brings it about. */
  span: Span;
  words: string[];
  /** Word for word. */
  gloss: string;
}

const lengthOf = ({ start, end }: TextRange): number => end - start;

/** The fewest words that cover some tokens, and the best among as few. */
function fewestWords(words: readonly ChartEdge[], start: number, end: number): ChartEdge[] | undefined {
  const inside = words
    .filter((word) => word.start >= start && word.end <= end)
    .map((word) => ({ start: word.start - start, end: word.end - start, word }));
  return chartWalk(end - start, inside, (item) => -1 / lengthOf(item))?.edges.map(({ word }) => word);
}

const isSame = (a: TextRange, b: TextRange): boolean => a.start === b.start && a.end === b.end;

/** The draft's words: the segmenter's, but for those that a phrase over a rival word has displaced. */
function presentWords(chart: ChartReport, phrases: readonly TextRange[]): ChartEdge[] {
  const taken = chart.edges.filter(
    (edge) => edge.word === 'rival' && phrases.some((phrase) => isSame(phrase, sourceRange(chart, edge))),
  );
  return [
    ...taken,
    ...chart.edges.filter((edge) => edge.word === 'chosen' && !taken.some((own) => overlaps(own, edge))),
  ];
}

/**
 * The other segmentations that have a word overlapping a range of the source, those of the fewest words first.
 * `phrases` are the source ranges of the draft's phrases.
 */
export function segmentationsOver(
  chart: ChartReport,
  source: string,
  range: TextRange,
  phrases: readonly TextRange[],
): Segmentation[] {
  const words = chart.edges.filter((edge) => edge.word && isPlaceable(chart, edge)).sort((a, b) => b.score - a.score);
  const present = presentWords(chart, phrases);
  const rivals = words.filter(
    (edge) => overlaps(sourceRange(chart, edge), range) && !present.some((word) => isSame(word, edge)),
  );
  const found = new Map<string, { segmentation: Segmentation; extra: number }>();
  for (const rival of rivals.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const displaced = present.filter((word) => overlaps(word, rival));
    const before = fewestWords(words, Math.min(rival.start, ...displaced.map(({ start }) => start)), rival.start);
    const after = fewestWords(words, rival.end, Math.max(rival.end, ...displaced.map(({ end }) => end)));
    if (!before || !after) continue;
    const cut = [...before, rival, ...after];
    const texts = cut.map((word) => sourceRange(chart, word)).map(({ start, end }) => source.slice(start, end));
    const key = `${cut[0].start} ${texts.join('/')}`;
    if (found.has(key)) continue;
    const gloss = cut.flatMap(({ translations }) => translations[0].text || []).join(' ');
    const segmentation = { span: { ...sourceRange(chart, rival), chart }, words: texts, gloss };
    found.set(key, { segmentation, extra: cut.length - new Set(displaced.map(({ start }) => start)).size });
  }
  return [...found.values()]
    .sort((a, b) => a.extra - b.extra)
    .slice(0, MOST_SEGMENTATIONS)
    .map(({ segmentation }) => segmentation);
}
