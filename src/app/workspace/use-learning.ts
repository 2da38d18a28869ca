import { useIsMutating, useMutation, useQueryClient, type QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { updateProject } from '../../storage/projects.ts';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { passageOf } from '../editing/document.ts';
import { useEditorStore, type EditorState } from '../editing/store.ts';
import { replacedRows } from '../segmenting/resegment.ts';
import { pickCountKey } from '../settings/settings.ts';

const LEARNING = ['learning'];

/** The worker stores what it learns, so until it answers a reload could lose that. */
export const useIsLearning = (): boolean => useIsMutating({ mutationKey: LEARNING }) > 0;

async function teachPick({ project, rows, active, lastPick }: EditorState, client: QueryClient): Promise<void> {
  await askWorker((worker) => worker.learnPick(setupOf(project), passageOf(rows, active), lastPick!));
  // Settings may have opened meanwhile. Invalidating alone would keep a first count that is still under way.
  const queryKey = pickCountKey(project.pair);
  await client.cancelQueries({ queryKey });
  await client.invalidateQueries({ queryKey });
}

function teachConfirmed({ project, rows }: EditorState, row: number): Promise<void> {
  const { text, tags } = rows[row].target!;
  const { source, previous } = passageOf(rows, row);
  const unit = text.trim() ? { source, previous, target: { text, tags } } : undefined;
  return askWorker((worker) => worker.confirm(setupOf(project), rows[row].id, unit));
}

/** Tells the worker of each pick and confirmation, and of those that a split or join withdraws. Returns what went wrong, if anything. */
export function useLearning(): Error | null {
  const store = useEditorStore();
  const client = useQueryClient();
  // It is handed a request already made: a confirmation must reach the worker before the drafts that it outdates.
  const { mutate, error } = useMutation({ mutationKey: LEARNING, mutationFn: (request: Promise<void>) => request });
  useEffect(() => {
    // A crash or a full disk can keep a saved confirmation from the memory. The project notes how far the memory has
    // come, so that the next opening teaches the rest.
    let taught: Promise<unknown> = Promise.resolve();
    function teach(state: EditorState, row: number): void {
      const request = teachConfirmed(state, row);
      mutate(request);
      taught = Promise.all([request, taught]).then(() =>
        updateProject(state.project.id, { taught: state.rows[row].lesson }),
      );
      taught.catch(() => undefined);
    }
    const opened = store.getState();
    const { taught: last = Infinity } = opened.project;
    const missed = opened.rows.filter(({ confirmed, lesson = 0 }) => confirmed && lesson > last);
    for (const { index } of missed.sort((a, b) => a.lesson! - b.lesson!)) teach(opened, index);

    return store.subscribe((state, before) => {
      if (state.lastPick !== before.lastPick) mutate(teachPick(state, client));
      if (state.confirmations !== before.confirmations) teach(state, state.lessons.at(-1)!.row);
      for (const { id, lesson, given } of replacedRows(before.rows, state.rows))
        if (lesson || given) mutate(askWorker((worker) => worker.confirm(setupOf(state.project), id, undefined)));
      // Undoing a split or join brings confirmed rows back.
      for (const { index, confirmed, lesson } of replacedRows(state.rows, before.rows))
        if (confirmed && lesson) mutate(teachConfirmed(state, index));
    });
  }, [store, client, mutate]);
  return error;
}
