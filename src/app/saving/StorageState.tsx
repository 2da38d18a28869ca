import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../shell/format.ts';
import { useTroubles } from './troubles.ts';

const megabytes = (bytes = 0): string => `${formatCount(Math.ceil(bytes / 1e6))} MB`;

/** How much is stored, and whether the browser has promised to keep it. Nothing where the browser will not say. */
export function StorageState(): ReactNode {
  const { data, refetch } = useQuery({
    queryKey: ['storage'],
    queryFn: async () => ({ ...(await navigator.storage.estimate()), persisted: await navigator.storage.persisted() }),
  });
  const refusal = useTroubles((troubles) => troubles.refusal);
  const asking = useMutation({ mutationFn: () => navigator.storage.persist(), onSettled: () => refetch() });
  return (
    data &&
    !refusal && (
      <p className="hint storage-state" aria-live="polite">
        {megabytes(data.usage)} stored.{' '}
        {data.persisted ? (
          'The browser has agreed to keep it until you erase it.'
        ) : asking.isIdle || asking.isPending ? (
          <>
            The browser may erase it if the disk runs low.{' '}
            <button className="link" onClick={() => asking.mutate()}>
              Ask the browser to keep it
            </button>
          </>
        ) : (
          'The browser will not promise to keep it. Installing or bookmarking Chartwalk may change that. Keep a backup.'
        )}
      </p>
    )
  );
}
