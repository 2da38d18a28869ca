import { Chart, type Edge, type Setting } from '../../chart/chart.ts';
import { isRecognizer, runPipeline } from '../../chart/pipeline.ts';
import type { Pair, System } from '../../pairs/pair.ts';
import { decode } from '../run.ts';
import type { ChartReport, StepReport } from '../types.ts';
import { reportChart, reportedEdges } from './chart-report.ts';

interface Work {
  added: Edge[];
  dropped: Edge[];
  milliseconds: number;
}

/** Runs a system afresh and watches each step. Ordinary runs are neither timed nor watched. */
export function traceRun(pair: Pair, system: System, text: string, setting?: Setting): ChartReport {
  const chart = new Chart(text, pair.tokenize(text), setting);
  const done = new Map<string, Work>();
  runPipeline(system, chart, ({ name }, work) => {
    const [before, droppedBefore, started] = [new Set(chart.edges), chart.dropped.length, performance.now()];
    work();
    // A binding selector may run more than once.
    const sum = done.get(name) ?? { added: [], dropped: [], milliseconds: 0 };
    done.set(name, {
      milliseconds: sum.milliseconds + performance.now() - started,
      added: sum.added.concat(chart.edges.filter((edge) => !before.has(edge))),
      dropped: sum.dropped.concat(chart.dropped.slice(droppedBefore)),
    });
  });
  const started = performance.now();
  const run = decode(system, chart);
  const searchMilliseconds = performance.now() - started;

  const indexes = new Map(reportedEdges(chart).map((edge, index) => [edge, index]));
  const numbered = (edges: readonly Edge[] = []): number[] => edges.map((edge) => indexes.get(edge)!);
  const steps = system.steps.map((step): StepReport => {
    const work = done.get(step.name);
    return {
      name: step.name,
      kind: isRecognizer(step) ? 'recognizer' : 'selector',
      state: work ? 'ran' : system.off?.includes(step.name) ? 'off' : 'skipped',
      added: numbered(work?.added),
      dropped: numbered(work?.dropped),
      milliseconds: work?.milliseconds ?? 0,
    };
  });
  return { ...reportChart(run, pair.liaison, pair.respell), trace: { steps, searchMilliseconds } };
}
