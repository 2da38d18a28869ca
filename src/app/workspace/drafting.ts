import { type Row, setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { passageOf } from '../editing/document.ts';
import { isOutdated, lessonCount } from '../editing/lessons.ts';
import { isLong, lacksMenus } from '../editing/long-project.ts';
import { undraftedIn } from '../../storage/row-changes.ts';
import type { EditorState, EditorStore } from '../editing/store.ts';
import { isShown, positionOf } from '../finding/shown.ts';
import { isHeldBack } from '../outside/answers.ts';
import { lull } from '../shell/lull.ts';

// Small enough that the first rows come at once, and that the chart and the meter never wait long for the worker.
const BATCH_ROWS = 16;
const BATCH_CHARACTERS = 1000;
/** Outdated drafts are made again when they come this near the screen. */
const MARGIN_ROWS = 12;

type DraftingState = Pick<
  EditorState,
  | 'rows'
  | 'shown'
  | 'faults'
  | 'active'
  | 'firstVisible'
  | 'lastVisible'
  | 'basis'
  | 'lessons'
  | 'menuItem'
  | 'selection'
>;

/** The rows on the screen and within its margin, where a filter has brought distant ones together. */
function filteredNear(state: DraftingState): readonly number[] {
  const [first, last] = [positionOf(state, state.firstVisible), positionOf(state, state.lastVisible)];
  return state.shown?.slice(first, last + MARGIN_ROWS) ?? [];
}

/** The active row first, then from the top of the screen onward, then those above it, at most `reach` rows each way. */
export function batchOf(
  state: DraftingState,
  wanted: (row: Row) => boolean,
  most = { segments: BATCH_ROWS, characters: BATCH_CHARACTERS },
  reach = Infinity,
): number[] {
  const { rows, faults, active, firstVisible } = state;
  const urgent = [active, ...filteredNear(state)];
  const batch: number[] = [];
  let characters = 0;
  for (
    let step = -urgent.length;
    step < rows.length && batch.length < most.segments && characters < most.characters;
    step++
  ) {
    if (step === reach) step = Math.max(step, rows.length - reach);
    const row = rows[step < 0 ? urgent.at(step)! : (firstVisible + step) % rows.length];
    if (!row || !wanted(row) || row.index in faults || isHeldBack(state, row) || batch.includes(row.index)) continue;
    batch.push(row.index);
    characters += row.source.text.length;
  }
  return batch;
}

export const isNear = ({ shown, active, firstVisible, lastVisible }: DraftingState, index: number): boolean =>
  index === active ||
  (index >= firstVisible - MARGIN_ROWS && index <= lastVisible + MARGIN_ROWS && isShown({ shown }, index));

function nearBatch(state: DraftingState): number[] {
  const isDue = (row: Row): boolean => row.draft === undefined || isOutdated(state, row) || lacksMenus(row);
  const reach = state.lastVisible - state.firstVisible + MARGIN_ROWS + 1;
  return batchOf(state, (row) => isNear(state, row.index) && isDue(row), undefined, reach);
}

/** The next rows to draft: near the screen, also those that are outdated or lack menus; then any that have no draft. */
export function nextBatch(state: DraftingState): number[] {
  const near = nearBatch(state);
  return near.length > 0 || undraftedIn(state.rows) === 0 ? near : batchOf(state, (row) => row.draft === undefined);
}

async function draft(
  store: EditorStore,
  signal: AbortSignal,
  next: (state: EditorState) => number[],
  pause?: () => Promise<void>,
): Promise<void> {
  for (let batch = next(store.getState()); batch.length > 0; batch = next(store.getState())) {
    const { project, rows, lessons, receiveDrafts } = store.getState();
    const bare = isLong(rows) && !batch.some((index) => isNear(store.getState(), index));
    const passages = batch.map((index) => ({ ...passageOf(rows, index), ...(bare && { menus: false }) }));
    const { basis, outcomes } = await askWorker((worker) => worker.draft(setupOf(project), passages));
    signal.throwIfAborted();
    // A split or join meanwhile may have given these numbers to other rows.
    if (batch.some((index) => store.getState().rows[index]?.source !== rows[index].source)) continue;
    // Or an outside engine may have answered.
    if (batch.some((index) => store.getState().rows[index].outside !== rows[index].outside)) continue;
    receiveDrafts(batch, outcomes, { basis, lessons: lessonCount(lessons), ...(bare && { bare }) });
    await pause?.();
    signal.throwIfAborted();
  }
}

/** Receiving and saving drafts would slow the keys, so rows far from the screen wait for a pause in the work. */
export function draftAll(store: EditorStore, signal: AbortSignal): Promise<void> {
  const isUrgent = (): boolean => undraftedIn(store.getState().rows) === 0 || nearBatch(store.getState()).length > 0;
  // The translator is waiting for the active row, which a whole batch would hold back.
  const next = (state: EditorState): number[] => {
    const batch = nextBatch(state);
    return batch[0] === state.active && state.rows[state.active].draft === undefined ? [state.active] : batch;
  };
  return draft(store, signal, next, () => lull(isUrgent));
}

/** Makes every outdated draft again, however far from the screen. */
export const renewOutdated = (store: EditorStore, signal: AbortSignal): Promise<void> =>
  draft(store, signal, (state) => batchOf(state, (row) => isOutdated(state, row)));
