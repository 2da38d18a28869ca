// A run asks the worker for one segment at a time, so it can be watched and stopped.
import { outsideName } from '../../engines/outside/outside-draft.ts';
import { referencesOf } from '../../formats/test-set.ts';
import { type Measurement, readTestRows, type RealEffort, type SegmentResult } from '../../storage/measuring.ts';
import { readPreferences } from '../../storage/preferences.ts';
import { readProject } from '../../storage/projects.ts';
import { type Project, type Row, type Setup, setupOf } from '../../storage/records.ts';
import { listResources } from '../../storage/resources.ts';
import { InputError } from '../../text/input-error.ts';
import { plainSegment } from '../../text/segment.ts';
import type { TestSegment } from '../../translator/evaluation/measure-segment.ts';
import { Tally } from '../../translator/evaluation/tally.ts';
import { askWorker } from '../../worker/client.ts';
import { passageOf } from '../editing/document.ts';
import { referenceOf } from '../meter/pricing.ts';

const POLL_MS = 300;

/** A project or a test set. */
export interface Subject extends Setup {
  kind: 'project' | 'test set';
  name: string;
}

export interface Progress {
  label: string;
  /** From 0 to 1. */
  share?: number;
}

export interface RunControl {
  /** Whether a test set is drafted with the memories and terms of its pair. A project always has its own. */
  withResources: boolean;
  /** Ends the run with the segments that are done. */
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

interface Material {
  setup: Setup & Pick<Project, 'resources'>;
  recorded: string[];
  items: { index: number; segment: TestSegment; row?: Row }[];
}

/** Outside engines are measured by the answers that the project holds. Nothing is sent. */
async function projectMaterial({ id }: Subject): Promise<Material> {
  const { project, rows } = await readProject(id);
  const recorded = (project.engines ?? []).filter(({ on }) => on).map(({ name }) => outsideName(name));
  const items = rows.flatMap((row) => {
    const { index } = row;
    const reference = referenceOf(row);
    if (!reference) return [];
    const passage = passageOf(rows, index);
    const outputs = recorded.map((name) => passage.outside?.find(({ engine }) => engine === name)?.text ?? '');
    return [{ index, row, segment: { ...passage, references: [reference], outputs } }];
  });
  if (items.length === 0)
    throw new InputError(
      'There is nothing to measure against yet. Confirm a segment, or add a reference in the meter.',
    );
  return { setup: setupOf(project), recorded, items };
}

async function testSetMaterial({ id, pair }: Subject, withResources: boolean): Promise<Material> {
  const testSet = await readTestRows(id);
  if (!testSet) throw new InputError('The test set was deleted in another tab.');
  const { rows, systems } = testSet;
  const resources = withResources ? [] : (await listResources()).map(({ id }) => ({ id, on: false }));
  return {
    setup: { id, pair, resources },
    recorded: systems.map(({ name }) => name),
    items: rows.map((row, index) => ({
      index,
      segment: {
        source: plainSegment(row.source),
        previous: rows[index - 1]?.source,
        references: referencesOf(row),
        outputs: systems.map(({ outputs }) => outputs[index]),
      },
    })),
  };
}

/** Waits until the memories are aligned, or early segments would be drafted from less than late ones. */
async function settle(setup: Setup, { signal, onProgress }: RunControl): Promise<string | undefined> {
  while (!signal.aborted) {
    const { activity, basis, memories } = await askWorker((worker) => worker.resourceStatus(setup));
    if (!activity && basis !== undefined) return `resources:memories=${memories},state=${basis}`;
    if (activity) onProgress({ label: `${activity.doing} “${activity.name}”`, share: activity.share });
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

async function realEffort({ confirmed, draft, target, effort }: Row): Promise<RealEffort | undefined> {
  if (!confirmed || draft === undefined || !target) return undefined;
  const [costs] = await askWorker((worker) => worker.price([{ draft, text: draft, reference: target.text }]));
  return { keys: effort.keys, picks: effort.picks, cost: costs.draft };
}

/** Null if it was stopped before the first segment. */
export async function runMeasurement(subject: Subject, control: RunControl): Promise<Measurement | null> {
  const { withResources, signal, onProgress } = control;
  onProgress({ label: 'Opening' });
  const isProject = subject.kind === 'project';
  const { setup, recorded, items } = await (isProject
    ? projectMaterial(subject)
    : testSetMaterial(subject, withResources));
  // The worker may still hold this subject with other resources.
  await askWorker((worker) => worker.closeProject());
  const resources = await settle(setup, control);
  const references = items.reduce((most, { segment }) => Math.max(most, segment.references.length), 0);
  const plan = await askWorker((worker) => worker.planEvaluation(setup, { recorded, references }));
  const picks = (await readPreferences(setup.pair)).length;
  const signature = [
    plan.signature,
    isProject && recorded.length > 0 && `outside:${recorded.join(',')}`,
    (isProject || withResources) && resources,
    picks > 0 && `learned-picks:${picks}`,
  ];

  const tally = new Tally({ ...plan, signature: signature.filter(Boolean).join('|') });
  const segments: SegmentResult[] = [];
  for (const { index, segment, row } of items) {
    if (signal.aborted) break;
    onProgress({ label: `Segment ${segments.length + 1} of ${items.length}`, share: segments.length / items.length });
    const measured = await askWorker((worker) => worker.measureSegment(setup, row?.id ?? index, plan, segment));
    tally.add(measured);
    segments.push({
      index,
      source: segment.source.text,
      references: segment.references,
      drafts: measured.outcomes.map(({ text, nearest, statistics: { keystrokes, menus, typing } }) => ({
        text,
        nearest,
        cost: keystrokes[0],
        fromNothing: keystrokes[1],
        costWithMenus: menus[0],
        typeAheadKeys: typing[0],
      })),
      real: row && (await realEffort(row)),
    });
  }
  if (segments.length === 0) return null;
  const evaluation = tally.evaluation();
  return { subjectId: subject.id, measuredAt: Date.now(), planned: items.length, evaluation, segments };
}
