// More workers for the first drafts of a long document. They work up from its end while the main one works down.
import { type Row, setupOf } from '../../storage/records.ts';
import { askWorker, Connection } from '../../worker/client.ts';
import { passageOf } from '../editing/document.ts';
import { lessonCount } from '../editing/lessons.ts';
import { isLong } from '../editing/long-project.ts';
import type { EditorStore } from '../editing/store.ts';
import { lull } from '../shell/lull.ts';

/** Each holds its own copy of the pack and the memories. */
const MOST_SPARE = 3;
const MOST_COPIED_UNITS = 50_000;
/** Fewer rows are done before another worker has opened the pack. */
const ROWS_FOR_A_WORKER = 400;
const BATCH_ROWS = 32;

/** What a project learns from its outside drafts is in the main worker alone. */
const isOpen = (row: Row): boolean => row.draft === undefined && !row.outside;

const spareWorkersFor = (openRows: number, cores: number): number =>
  Math.max(0, Math.min(MOST_SPARE, cores - 1, Math.floor(openRows / ROWS_FOR_A_WORKER)));

/** It never fails: what a spare worker leaves undone, the main one drafts. */
export async function draftWithSpareWorkers(store: EditorStore, signal: AbortSignal): Promise<void> {
  const { project, rows, lessons } = store.getState();
  const count = spareWorkersFor(rows.filter(isOpen).length, navigator.hardwareConcurrency);
  if (count === 0) return;
  const setup = setupOf(project);
  // A spare worker knows only what was stored when it opened, so later lessons outdate its drafts as they do others.
  const known = lessonCount(lessons);
  let cursor = rows.length;

  async function work(worker: Connection): Promise<void> {
    while (cursor > 0 && !signal.aborted) {
      const before = store.getState().rows;
      const batch: number[] = [];
      for (cursor = Math.min(cursor, before.length); cursor > 0 && batch.length < BATCH_ROWS; cursor--)
        if (isOpen(before[cursor - 1])) batch.push(cursor - 1);
      if (batch.length === 0) return;
      const bare = isLong(before) || undefined;
      const passages = batch.map((index) => ({ ...passageOf(before, index), menus: !bare }));
      const { basis, outcomes } = await worker.call((service) => service.draft(setup, passages));
      await lull(() => signal.aborted);
      const now = store.getState();
      if (signal.aborted || (now.basis !== undefined && now.basis !== basis)) return;
      const isWanted = (_: unknown, at: number): boolean =>
        now.rows[batch[at]]?.source === before[batch[at]].source &&
        isOpen(now.rows[batch[at]]) &&
        'draft' in outcomes[at];
      now.receiveDrafts(batch.filter(isWanted), outcomes.filter(isWanted), { basis, lessons: known, bare });
    }
  }

  const status = await askWorker((worker) => worker.resourceStatus(setup)).catch(() => undefined);
  if (!status || status.activity || status.units > MOST_COPIED_UNITS || signal.aborted) return;
  const workers = Array.from({ length: count }, () => new Connection());
  signal.addEventListener('abort', () => workers.forEach((worker) => worker.close()));
  await Promise.allSettled(workers.map((worker) => work(worker).finally(() => worker.close())));
}
