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
  const due = useEditor((state) => nextBatch(state).length > 0);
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
  useEffect(() => {
    if (due && !isFetching && !isError) void refetch({ cancelRefetch: false });
  }, [due, isFetching, isError, dataUpdatedAt, refetch]);
  return drafting;
}
