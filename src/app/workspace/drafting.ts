import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import type { EditorState, EditorStore } from '../editing/store.ts';

// Small enough that the first rows come at once, and that the chart and the meter never wait long for the worker.
const BATCH_ROWS = 16;
const BATCH_CHARACTERS = 1000;

type DraftingState = Pick<EditorState, 'rows' | 'faults' | 'active' | 'firstVisible'>;

/** The next rows to draft: the active one, then from the top of the screen onward, then those above it. */
export function nextBatch({ rows, faults, active, firstVisible }: DraftingState): number[] {
  const batch: number[] = [];
  let characters = 0;
  for (let step = -1; step < rows.length && batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS; step++) {
    const row = rows[step < 0 ? active : (firstVisible + step) % rows.length];
    if (!row || row.draft !== undefined || row.index in faults || batch.includes(row.index)) continue;
    batch.push(row.index);
    characters += row.source.text.length;
  }
  return batch;
}

export async function draftAll(store: EditorStore, signal: AbortSignal): Promise<void> {
  for (let batch = nextBatch(store.getState()); batch.length > 0; batch = nextBatch(store.getState())) {
    const { project, rows, receiveDrafts } = store.getState();
    const segments = batch.map((index) => rows[index].source);
    const outcomes = await askWorker((worker) => worker.draft(setupOf(project), segments));
    signal.throwIfAborted();
    receiveDrafts(batch, outcomes);
  }
}
