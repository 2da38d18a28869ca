import type { Chart, Edge, Span } from './chart.ts';
import { rankedSlot } from './rendering.ts';

/** Adds edges. */
export interface Recognizer {
  name: string;
  /** The engine of its edges, where two steps share one. */
  engine?: string;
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
  /** Stop as soon as an edge spans the segment. It is the result: all shorter edges leave the search. */
  stopEarly?: boolean;
  /** The steps named here run even before an early stop. If they drop the spanning edge, the pipeline goes on. */
  binding?: readonly string[];
  /** The names of the steps that are switched off. */
  off?: readonly string[];
}

/** Is given each step that runs, and must do its work. */
export type Observer = (step: MicroEngine, work: () => void) => void;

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

/** An untranslated edge for each token that has none of its own among `edges`. With these a cover always exists. */
export function sourceEdges({ tokens }: Chart, edges: readonly Edge[]): Edge[] {
  const translated = new Set(edges.filter((edge) => edge.end - edge.start === 1).map((edge) => edge.start));
  return tokens.flatMap(({ text }, start) => {
    if (translated.has(start)) return [];
    const end = start + 1;
    return { start, end, engine: SOURCE, quality: 1, rendering: rankedSlot(start, end, SOURCE, [text]) };
  });
}

/** The usable edges over the whole segment. */
export const spanning = ({ edges, size }: Chart): Edge[] =>
  edges.filter(({ start, end, quality }) => end - start === size && quality > 0);

export function runPipeline(
  { steps, weak, stopEarly, binding, off }: Pipeline,
  chart: Chart,
  observe: Observer = (_, work) => work(),
): Chart {
  function run(step: MicroEngine): void {
    const lazy = weak?.includes(step.name);
    if (!off?.includes(step.name)) {
      observe(step, () => {
        if (!isRecognizer(step)) return chart.keepOnly(step.select(chart));
        const spans = lazy ? gaps(chart) : [{ start: 0, end: chart.size }];
        chart.edges = chart.edges.concat(spans.flatMap((span) => step.recognize(chart, span)));
      });
    }
    // One that is off counts too, or an engine that builds on it would run it after all.
    if (!lazy) chart.visitors.add(step.name);
  }

  const early = new Set<MicroEngine>();
  for (const [at, step] of steps.entries()) {
    if (!early.has(step)) run(step);
    if (!stopEarly || spanning(chart).length === 0) continue;
    for (const later of steps.slice(at + 1)) {
      if (!binding?.includes(later.name) || early.has(later)) continue;
      run(later);
      // A selector must also see the edges that come after this.
      if (isRecognizer(later)) early.add(later);
    }
    const roots = spanning(chart);
    if (roots.length === 0) continue;
    const final = roots.filter((root) => root.final);
    chart.keepOnly(final.length > 0 ? final : roots);
    return chart;
  }
  // A selector that left one edge over the whole segment has settled the draft.
  const isSettled = chart.edges.length === 1 && chart.dropped.length > 0 && spanning(chart).length > 0;
  if (!isSettled) chart.edges = chart.edges.concat(sourceEdges(chart, chart.edges));
  return chart;
}
