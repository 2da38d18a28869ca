import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditorStore, type EditorState } from '../editing/store.ts';

/** Tells the worker of each pick, so that it fits the translator's weights. Returns what went wrong, if anything. */
export function useLearning(): Error | null {
  const store = useEditorStore();
  const { mutate, error } = useMutation({
    mutationFn: ({ project, rows, active, lastPick }: EditorState) =>
      askWorker((worker) => worker.learnPick(setupOf(project), rows[active].source, lastPick!)),
  });
  useEffect(
    () => store.subscribe((state, before) => state.lastPick !== before.lastPick && mutate(state)),
    [store, mutate],
  );
  return error;
}
