import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { canRewalk, pinsOf, rewalkEdit } from '../editing/rewalk.ts';
import { type EditorStore, useEditorStore } from '../editing/store.ts';
import { useSettings } from '../settings/settings.ts';

async function rewalk(store: EditorStore): Promise<void> {
  const asked = store.getState();
  const { project, rows, active, phrase } = asked;
  const target = activeTarget(asked);
  if (!canRewalk(target) || phrase === undefined) return;
  const draft = await askWorker((worker) => worker.rewalk(setupOf(project), passageOf(rows, active), pinsOf(target)));
  const state = store.getState();
  // Whatever the translator has done since was done to the text as they saw it.
  const isLate = activeTarget(state) !== target || state.selection !== asked.selection || state.menuItem !== undefined;
  const walked =
    draft && !isLate && !state.composing && !state.rows[active].confirmed && rewalkEdit(target, draft, phrase);
  if (walked) state.edit(walked.edit, walked.phrase);
}

/** Walks the chart again around each pick. Returns what went wrong, if anything. */
export function useRewalking(): Error | null {
  const store = useEditorStore();
  // It is handed a request already made: the worker must find the pick in the draft that the old weights gave.
  const { mutate, error } = useMutation({ mutationFn: (request: Promise<void>) => request });
  useEffect(
    () =>
      store.subscribe((state, before) => {
        if (state.lastPick !== before.lastPick && useSettings.getState().rewalk) mutate(rewalk(store));
      }),
    [store, mutate],
  );
  return error;
}
