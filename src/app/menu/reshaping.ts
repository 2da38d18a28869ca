import { type Row, setupOf } from '../../storage/records.ts';
import { isUnspaced } from '../../text/tokens.ts';
import type { ChartReport } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { type Segmentation, segmentationsOver } from '../chart/segmentations.ts';
import { resize, type Resizing, startsWithName } from '../chart/spans.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { moveEdit, neighbourOf } from '../editing/move.ts';
import type { EditorState, EditorStore } from '../editing/store.ts';
import { answersStamp } from '../outside/answers.ts';

/** A number is the index of the phrase to move past. */
export type Reshaping = Resizing | 'moveLeft' | 'moveRight' | number;

let last: { source: Row['source']; round: string; chart: Promise<ChartReport> } | undefined;

/** Keys in quick succession wait for the same promise, and so take effect in their order. */
function chartOf({ project, rows, active, basis, draftRound, confirmations }: EditorState): Promise<ChartReport> {
  const [{ source }, round] = [rows[active], `${basis} ${draftRound} ${confirmations} ${answersStamp(rows[active])}`];
  if (last?.source !== source || last.round !== round) {
    last = { source, round, chart: askWorker((worker) => worker.chart(setupOf(project), passageOf(rows, active))) };
    last.chart.catch(() => (last = undefined));
  }
  return last.chart;
}

function move(state: EditorState, from: number, how: Exclude<Reshaping, Resizing>, chart: ChartReport): boolean {
  const target = activeTarget(state);
  const to = typeof how === 'number' ? how : neighbourOf(target, from, how === 'moveLeft' ? -1 : 1);
  if (to === undefined || target.phrases[from].start === target.phrases[from].end) return false;
  const { phrase, ...edit } = moveEdit(target, from, to, state.project.pair.to, (text) => startsWithName(chart, text));
  state.edit(edit, phrase);
  // The menu stays with the phrase, so that the key can be pressed again.
  if (typeof how !== 'number') state.openMenu(phrase);
  return true;
}

/** The other segmentations around the current phrase. */
export async function segmentationsOf(state: EditorState): Promise<Segmentation[]> {
  const ranges = activeTarget(state).phrases.map(({ sourceStart: start, sourceEnd: end }) => ({ start, end }));
  const range = ranges[state.phrase ?? -1];
  const { text } = state.rows[state.active].source;
  // Only script without spaces can be cut in other ways, and no other is worth a chart for each menu.
  if (!range || ![...text.slice(range.start, range.end)].some(isUnspaced)) return [];
  return segmentationsOver(await chartOf(state), text, range, ranges);
}

/** Turns the open menu to the word of the next segmentation, and after the last back to its own phrase. */
export async function nextSegmentation(store: EditorStore): Promise<void> {
  const asked = store.getState();
  try {
    const spans = (await segmentationsOf(asked)).map(({ span }) => span);
    const { active, phrase, menuItem, menuSpan } = store.getState();
    if (active !== asked.active || phrase !== asked.phrase || menuItem === undefined) return;
    if (spans.length === 0) return store.setState({ menuNotice: 'These words have no other segmentation.' });
    const next = spans.findIndex(({ start, end }) => start === menuSpan?.start && end === menuSpan.end) + 1;
    store.setState({ menuSpan: spans.at(next), menuItem: 0, menuFilter: '', menuNotice: undefined });
  } catch (error) {
    store.setState({ menuNotice: `The chart did not come: ${String(error)}` });
  }
}

/** Changes the span of the open menu, or moves its phrase. */
export async function reshape(store: EditorStore, how: Reshaping): Promise<void> {
  const asked = store.getState();
  let menuNotice: string | undefined;
  try {
    const chart = await chartOf(asked);
    const state = store.getState();
    const { phrase } = state;
    if (state.active !== asked.active || phrase === undefined || state.menuItem === undefined) return;
    const { sourceStart: start, sourceEnd: end } = activeTarget(state).phrases[phrase];
    const { sourceStart, sourceEnd } = activeTarget(asked).phrases[asked.phrase ?? -1] ?? {};
    if (start !== sourceStart || end !== sourceEnd) return;
    if (typeof how === 'number' || how === 'moveLeft' || how === 'moveRight') {
      if (!move(state, phrase, how, chart)) menuNotice = 'It cannot move that way.';
    } else {
      const span = resize(state.menuSpan ?? { chart, start, end }, how);
      const isOwn = span?.start === start && span.end === end;
      if (span) store.setState({ menuSpan: isOwn ? undefined : span, menuItem: 0, menuFilter: '' });
      else menuNotice = `The chart has no ${how.startsWith('widen') ? 'wider' : 'narrower'} phrase on that side.`;
    }
  } catch (error) {
    menuNotice = `The chart did not come: ${String(error)}`;
  }
  store.setState({ menuNotice });
}
