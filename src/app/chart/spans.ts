import type { Alternative } from '../../chart/draft.ts';
import type { ChartEdge, ChartReport } from '../../translator/types.ts';
import type { TextRange } from '../../text/change.ts';
import { choicesOf, isPlaceable, sourceRange } from './place-edge.ts';

/** Source words, in UTF-16 offsets, that some edge of the chart translates as one. */
export interface Span extends TextRange {
  chart: ChartReport;
}

export type Resizing = 'widenLeft' | 'widenRight' | 'narrowLeft' | 'narrowRight';

const holds = (outer: TextRange, inner: TextRange): boolean => outer.start <= inner.start && inner.end <= outer.end;

const FITS: Record<Resizing, (next: TextRange, now: TextRange) => boolean> = {
  widenLeft: (next, now) => holds(next, now) && next.start < now.start,
  widenRight: (next, now) => holds(next, now) && next.end > now.end,
  narrowLeft: (next, now) => holds(now, next) && next.end < now.end,
  narrowRight: (next, now) => holds(now, next) && next.start > now.start,
};

/** The nearest span in that direction that has an edge, keeping the other end where it is if any edge does. */
export function resize(span: Span, how: Resizing): Span | undefined {
  const { chart } = span;
  const kept = how === 'widenRight' || how === 'narrowLeft' ? 'start' : 'end';
  const moving = kept === 'start' ? 'end' : 'start';
  const farther = (end: keyof TextRange, a: TextRange, b: TextRange): number =>
    Math.abs(a[end] - span[end]) - Math.abs(b[end] - span[end]);
  const [next] = chart.edges
    .filter((edge) => isPlaceable(chart, edge))
    .map((edge) => sourceRange(chart, edge))
    .filter((range) => FITS[how](range, span))
    .sort((a, b) => farther(kept, a, b) || farther(moving, a, b));
  return next && { ...next, chart };
}

const edgesOver = ({ chart, ...span }: Span): ChartEdge[] =>
  chart.edges
    .filter((edge) => edge.translations.length > 0 && holds(span, sourceRange(chart, edge)))
    .filter((edge) => holds(sourceRange(chart, edge), span))
    .sort((a, b) => b.score - a.score);

/** Each edge's best translation, then each one's second, and so on. */
export function choicesOver(span: Span): Alternative[] {
  const ranked = edgesOver(span)
    .flatMap((edge) => choicesOf(edge).map((choice, rank) => ({ choice, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ choice }) => choice);
  return ranked.filter(({ text }, at) => ranked.findIndex((other) => other.text === text) === at);
}

/** An edge that puts a choice in for the span, with the others as its menu. */
export function edgeWith(span: Span, choice: Alternative): ChartEdge {
  const others = choicesOver(span).filter(({ text }) => text !== choice.text);
  return { ...edgesOver(span)[0], engine: choice.engine, translations: [choice, ...others] };
}

/** The chart's texts have no capital that is due only to their place. */
export function startsWithName({ edges }: ChartReport, text: string): boolean {
  const [word] = /[\p{L}\p{M}]+/u.exec(text) ?? [''];
  const words = new Set(
    edges.flatMap((edge) => edge.translations.flatMap((each) => each.text.split(/[^\p{L}\p{M}]+/u))),
  );
  return words.has(word) && !words.has(word.toLowerCase());
}
