import { useQuery } from '@tanstack/react-query';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import type { ResourceStatus } from '../../worker/open-project.ts';
import { useEditorStore } from '../editing/store.ts';
import { RESOURCES_KEY } from '../resources/queries.ts';

const POLL_MS = 300;

/** How the project's memories and terms stand. When that changes, the drafts become outdated. */
export function useResourceStatus(): ResourceStatus | undefined {
  const store = useEditorStore();
  const { project, setBasis } = store.getState();
  // An error here is also the drafts' error, and is shown with them.
  return useQuery({
    queryKey: [...RESOURCES_KEY, 'status', project.id],
    async queryFn() {
      const status = await askWorker((worker) => worker.resourceStatus(setupOf(project)));
      if (status.basis !== undefined) setBasis(status.basis);
      return status;
    },
    refetchInterval: ({ state }) => (state.data?.activity ? POLL_MS : false),
    // Another tab may have changed the resources.
    refetchOnWindowFocus: 'always',
  }).data;
}
