import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { useState } from 'react';
import { newId } from '../../storage/ids.ts';
import { removeAbandonedImports } from '../../storage/imports.ts';
import type { Resource } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import type { ImportProgress, ImportRequest } from '../../worker/importing.ts';
import { RESOURCES_KEY } from './queries.ts';

/** Imports once there is a request. It is a query, so that leaving the screen in any way cancels it. */
export function useImport(
  request: Omit<ImportRequest, 'job'> | undefined,
): [UseQueryResult<Resource | null>, ImportProgress] {
  const client = useQueryClient();
  const [key] = useState(newId);
  const [progress, setProgress] = useState<ImportProgress>({ bytes: 0, entries: 0 });
  const importing = useQuery({
    queryKey: ['import', key, request?.table],
    enabled: request !== undefined,
    // After a failure, the window regaining the focus must not start it again.
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    async queryFn({ signal }) {
      const job = newId();
      signal.addEventListener('abort', () => void askWorker((worker) => worker.cancelImport(job)));
      try {
        const resource = await askWorker(async (worker) =>
          signal.aborted ? undefined : worker.importResource({ ...request!, job }, proxy(setProgress)),
        );
        return resource ?? null;
      } finally {
        void client.invalidateQueries({ queryKey: RESOURCES_KEY });
        // A worker that died on the way could not clear up after itself.
        await removeAbandonedImports();
      }
    },
  });
  return [importing, progress];
}
