import type { Chart, Edge, Span } from './chart.ts';
import { rankedSlot } from './rendering.ts';

/** Adds edges. */
export interface Recognizer {
  name: string;
  /** Edges that lie within the span. */
  recognize(chart: Chart, span: Span): Edge[];
}

/** Keeps the best edges. What it drops leaves the search but still feeds the menus. */
export interface Selector {
  name: string;
  select(chart: Chart): Edge[];
}

export type MicroEngine = Recognizer | Selector;

export interface Pipeline {
  steps: readonly MicroEngine[];
  /** Lazy scheduling: the recognizers named here run only on the gaps that earlier ones leave. */
  weak?: readonly string[];
  /** Stop as soon as one edge spans the segment. */
  stopEarly?: boolean;
}

/** The engine of words that stay untranslated. */
export const SOURCE = 'source';

export const isRecognizer = (step: MicroEngine): step is Recognizer => 'recognize' in step;

/** The longest runs of tokens that no edge touches. */
function gaps(chart: Chart): Span[] {
  const covered = new Uint8Array(chart.size + 1).fill(1, chart.size);
  for (const edge of chart.edges) covered.fill(1, edge.start, edge.end);
  const spans: Span[] = [];
  for (let start = covered.indexOf(0); start >= 0; start = covered.indexOf(0, spans.at(-1)!.end)) {
    spans.push({ start, end: covered.indexOf(1, start) });
  }
  return spans;
}

/** Gives each token an edge of its own, so that a cover always exists. */
function keepSource(chart: Chart): void {
  const translated = new Set(chart.edges.filter((edge) => edge.end - edge.start === 1).map((edge) => edge.start));
  chart.tokens.forEach((token, start) => {
    if (translated.has(start)) return;
    const end = start + 1;
    chart.edges.push({
      start,
      end,
      engine: SOURCE,
      quality: 1,
      rendering: rankedSlot(start, end, SOURCE, [token.text]),
    });
  });
}

export function runPipeline({ steps, weak, stopEarly }: Pipeline, chart: Chart): Chart {
  for (const step of steps) {
    const lazy = weak?.includes(step.name);
    if (isRecognizer(step)) {
      const spans = lazy ? gaps(chart) : [{ start: 0, end: chart.size }];
      chart.edges = chart.edges.concat(spans.flatMap((span) => step.recognize(chart, span)));
    } else {
      chart.keepOnly(step.select(chart));
    }
    if (!lazy) chart.visitors.add(step.name);
    if (stopEarly && chart.edges.some((edge) => edge.end - edge.start === chart.size)) break;
  }
  // A selector that left one edge over the whole segment has settled the draft.
  const isSettled =
    chart.edges.length === 1 && chart.dropped.length > 0 && chart.edges[0].end - chart.edges[0].start === chart.size;
  if (!isSettled) keepSource(chart);
  return chart;
}
