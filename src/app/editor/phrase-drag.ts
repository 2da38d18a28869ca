import type { EditorView } from '@codemirror/view';
import { caretAt } from '../../text/change.ts';
import { activeTarget } from '../editing/document.ts';
import type { EditorStore } from '../editing/store.ts';
import { reshape } from '../menu/reshaping.ts';
import { fromEditor, type TaggedRange, toEditor } from '../tags/places.ts';

/** A hand that shakes by fewer pixels has clicked. */
const SLACK = 4;

/** Dragging over any other phrase selects text. */
export function isDraggable(store: EditorStore, index: number): boolean {
  const state = store.getState();
  const { start, end } = activeTarget(state).phrases[index];
  const isSelected = state.selection.start === start && state.selection.end === end;
  return state.phrase === index && start < end && (state.menuItem !== undefined || isSelected);
}

/** Follows the mouse from a press on a phrase, with a mark at the gap between phrases where it would land. */
export function dragPhrase(store: EditorStore, view: EditorView, from: number, press: MouseEvent): void {
  const { phrases, tags } = activeTarget(store.getState());
  const caretUnder = (x: number, y: number): TaggedRange =>
    fromEditor(tags, caretAt(view.posAtCoords({ x, y }, false)));
  const mark = document.createElement('div');
  mark.className = 'drop-mark';
  const dragging = new AbortController();
  let to = from;

  function follow({ clientX: x, clientY: y }: MouseEvent): void {
    if (!mark.isConnected && Math.hypot(x - press.clientX, y - press.clientY) < SLACK) return;
    const at = caretUnder(x, y).start;
    const passed = phrases.filter(({ start, end }, index) => index !== from && start + end < 2 * at);
    to = passed.length;
    const { start, end } = toEditor(tags, phrases[to]);
    const place = view.coordsAtPos(to > from ? end : start, to > from ? -1 : 1);
    if (place) mark.style.translate = `${place.left}px ${place.top}px`;
    document.body.append(mark);
  }

  function stop(): void {
    dragging.abort();
    mark.remove();
  }

  function drop(): void {
    const clicked = !mark.isConnected;
    stop();
    const state = store.getState();
    if (activeTarget(state).phrases !== phrases) return;
    if (clicked) state.select(caretUnder(press.clientX, press.clientY));
    state.openMenu(from);
    if (to !== from) void reshape(store, to);
  }

  addEventListener('mousemove', follow, dragging);
  addEventListener('mouseup', drop, dragging);
  addEventListener('keydown', stop, { capture: true, signal: dragging.signal });
}
