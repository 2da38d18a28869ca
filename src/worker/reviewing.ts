// Work over all of a project's rows. It runs in slices, so that drafts and look-ups are answered meanwhile.
import type { Task } from '../memory/task.ts';
import { type Analysis, analyseJob, type JobSegment } from '../metrics/analysis.ts';
import type { Term } from '../text/bitext.ts';
import type { OpenProject } from './open-project.ts';
import { inSlices } from './slices.ts';

/** Progress is reported this many times at most, since each report is a message. */
const REPORTS = 100;
let analysing: AbortController | undefined;

export const cancelAnalysis = (): void => analysing?.abort();

/** A new analysis ends the one before. */
export async function analyse(
  project: OpenProject,
  segments: readonly JobSegment[],
  files: number,
  report: (share: number) => void,
): Promise<Analysis[]> {
  cancelAnalysis();
  const { signal } = (analysing = new AbortController());
  // Memories that were attached a moment ago count too.
  await project.status();
  const translator = await project.run((translator) => translator);
  let reported = 0;
  return inSlices(analyseJob(segments, files, translator.bestMatch), signal, (share) => {
    if (share >= reported + 1 / REPORTS) report((reported = share));
  });
}

/** The faults of each pair of a source and its translation. */
export async function checkTerms(project: OpenProject, pairs: readonly [string, string][]): Promise<Term[][][]> {
  const translator = await project.run((translator) => translator);
  function* check(): Task<Term[][][]> {
    const faults: Term[][][] = [];
    for (const [source, target] of pairs) yield faults.push(translator.termFaults(source, target)) / pairs.length;
    return faults;
  }
  return inSlices(check(), new AbortController().signal, () => undefined);
}
