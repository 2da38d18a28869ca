import type { Version } from '../../metrics/checks/consistency.ts';
import type { Warning } from '../../metrics/checks/warning.ts';
import { type Project, type Row, setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { checkedTarget, checkRow, findTwins, rivalsAmong } from './row-checks.ts';

export interface Finding {
  index: number;
  warning: Warning;
}

/** The page draws between batches, while it waits for the worker. */
const BATCH = 500;

export async function checkProject(
  project: Project,
  rows: readonly Row[],
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Finding[]> {
  const twins = findTwins(rows);
  const rivals = new Map<number[] | undefined, Version[]>(
    [...new Set(twins.values())].map((group) => [group, rivalsAmong(rows, group)]),
  );
  const findings: Finding[] = [];
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows.slice(start, start + BATCH);
    const pairs = batch.map((row): [string, string] => [row.source.text, checkedTarget(project, row).text]);
    const termFaults = await askWorker((worker) => worker.checkTerms(setupOf(project), pairs));
    signal.throwIfAborted();
    batch.forEach((row, at) => {
      const warnings = checkRow(project, row, termFaults[at], rivals.get(twins.get(row.index)) ?? []);
      findings.push(...warnings.map((warning) => ({ index: row.index, warning })));
    });
    report((start + batch.length) / rows.length);
  }
  return findings;
}
