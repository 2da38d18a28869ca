import { type MouseEvent, useEffect, useRef, useState } from 'react';
import type { Segment } from '../../text/segment.ts';
import { activeTarget } from '../editing/document.ts';
import { useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { isShown } from '../finding/shown.ts';
import { join, type Regrouping, regroupingOf, type Resegmented, split, undoRegrouping } from './resegment.ts';

/** Where a source was clicked. It is remembered, because the click then sends the caret to the translation. */
export interface SplitPlace {
  row: number;
  source: Segment;
  at: number;
  /** In pixels from the corner of the row. */
  left: number;
  top: number;
}

export interface Segmenting {
  place: SplitPlace | undefined;
  /** Why the last split or join was not made. */
  notice: string | undefined;
  markPlace: (event: MouseEvent<HTMLElement>, row: number) => void;
  split: () => void;
  join: () => void;
  /** Takes back the split or join that made the active row, once all later work on it is undone. Says whether it did. */
  undo: () => boolean;
}

const UNDO_DEPTH = 100;

function selectionStart(slot: HTMLElement): Pick<SplitPlace, 'at' | 'left' | 'top'> | undefined {
  const [cell, selection] = [slot.querySelector('.source'), getSelection()];
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !cell?.contains(range.startContainer)) return undefined;
  const before = document.createRange();
  before.setStart(cell, 0);
  before.setEnd(range.startContainer, range.startOffset);
  const caret = range.cloneRange();
  caret.collapse(true);
  const [mark, corner] = [caret.getBoundingClientRect(), slot.getBoundingClientRect()];
  return { at: before.toString().length, left: mark.left - corner.left, top: mark.top - corner.top };
}

export function useSegmenting(): Segmenting {
  const store = useEditorStore();
  const [place, setPlace] = useState<SplitPlace>();
  const [notice, setNotice] = useState<string>();
  const done = useRef<Regrouping[]>([]);
  useEffect(
    () =>
      store.subscribe(({ active, selection, histories }, before) => {
        if (active === before.active && selection === before.selection) return;
        setNotice(undefined);
        setPlace((marked) => (marked?.row === active && histories === before.histories ? marked : undefined));
      }),
    [store],
  );

  function apply(result: Resegmented): void {
    if (typeof result === 'string') setNotice(result);
    else {
      const before = store.getState();
      store.setState(result);
      done.current = [...done.current, regroupingOf(before, store.getState())].slice(-UNDO_DEPTH);
    }
    focusTarget();
  }

  return {
    place,
    notice,
    markPlace({ currentTarget }, row) {
      const start = selectionStart(currentTarget);
      setPlace(start && { ...start, row, source: store.getState().rows[row].source });
      setNotice(undefined);
    },
    split() {
      const state = store.getState();
      if (!isShown(state, state.active)) return;
      if (place && state.rows[place.row]?.source === place.source) return apply(split(state, place.row, place.at));
      // With no mouse, Tab to a phrase chooses the place.
      apply(split(state, state.active, activeTarget(state).phrases[state.phrase ?? -1]?.sourceStart ?? 0));
    },
    join() {
      const state = store.getState();
      if (isShown(state, state.active)) apply(join(state, state.active));
    },
    undo() {
      const state = store.getState();
      if (!isShown(state, state.active)) return false;
      for (const regrouping of done.current.toReversed()) {
        const changes = undoRegrouping(state, regrouping);
        if (!changes) continue;
        done.current = done.current.filter((other) => other !== regrouping);
        store.setState(changes);
        return true;
      }
      return false;
    },
  };
}
