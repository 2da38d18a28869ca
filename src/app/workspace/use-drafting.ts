import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { recognizeDomains } from '../domain/recognize.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { draftAll, nextBatch } from './drafting.ts';
import { draftWithSpareWorkers } from './spare-workers.ts';

/** Drafts whenever there is something to draft: at the start, after a confirmation, on scrolling. */
export function useDrafting(): UseQueryResult<boolean> {
  const store = useEditorStore();
  const id = useEditor((state) => state.project.id);
  const draftRound = useEditor((state) => state.draftRound);
  const drafting = useQuery({
    queryKey: ['drafting', id, draftRound],
    async queryFn({ signal }) {
      await recognizeDomains(store);
      const finished = new AbortController();
      void draftWithSpareWorkers(store, AbortSignal.any([signal, finished.signal]));
      await draftAll(store, signal).finally(() => finished.abort());
      return true;
    },
  });
  const { isFetching, isError, dataUpdatedAt, refetch } = drafting;
  const due = useEditor((state) => !isFetching && !isError && nextBatch(state).length > 0);
  useEffect(() => {
    if (due) void refetch({ cancelRefetch: false });
  }, [due, dataUpdatedAt, refetch]);
  return drafting;
}
