// Moving about among the rows that the filter shows.
import type { EditorState } from '../editing/store.ts';

type View = Pick<EditorState, 'rows' | 'shown' | 'active'>;

/** How many of the shown rows come before a row. */
export function positionOf({ shown }: Pick<View, 'shown'>, row: number): number {
  if (!shown) return row;
  let [low, high] = [0, shown.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (shown[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const isShown = (view: Pick<View, 'shown'>, row: number): boolean =>
  !view.shown || view.shown[positionOf(view, row)] === row;

/** The shown row so many steps from the active one, stopping at the ends. */
export function stepShown(view: View, steps: number): number {
  const { rows, shown, active } = view;
  const position = Math.max(0, Math.min((shown ?? rows).length - 1, positionOf(view, active) + steps));
  return shown ? (shown[position] ?? active) : position;
}
