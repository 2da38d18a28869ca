import { Chart, edgeScore, type Setting } from '../chart/chart.ts';
import { isRecognizer, runPipeline } from '../chart/pipeline.ts';
import { chartWalk } from '../chart/walk.ts';
import { OUTSIDE } from '../engines/outside/outside.ts';
import type { Pair, System } from '../pairs/pair.ts';
import { Decoder } from '../search/decoder.ts';
import type { Derivation } from '../search/derivation.ts';
import { NO_MODEL } from '../search/language-model.ts';

/** One segment's way through a system. */
export interface Run {
  chart: Chart;
  decoder: Decoder;
  derivation: Derivation;
}

/** With `engines`, only those recognizers run, beside any outside drafts. */
export function fillChart(
  pair: Pair,
  system: System,
  text: string,
  engines?: readonly string[],
  setting?: Setting,
): Chart {
  const steps = system.steps.filter(
    (step) => !engines || !isRecognizer(step) || step.name === OUTSIDE || engines.includes(step.engine ?? step.name),
  );
  return runPipeline({ ...system, steps }, new Chart(text, pair.tokenize(text), setting));
}

export function decode(system: System, chart: Chart): Run {
  const decoder = new Decoder(system.weights, system.model ?? NO_MODEL);
  if (system.model) return { chart, decoder, derivation: decoder.search(chart) };
  const { edges } = chartWalk(chart.size, chart.edges, (edge) => edgeScore(edge, system.weights))!;
  return { chart, decoder, derivation: decoder.follow(system.reorder?.(chart, edges) ?? edges) };
}
