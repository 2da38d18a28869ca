import {
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Resource } from '../../storage/records.ts';
import { listResources } from '../../storage/resources.ts';
import { DELETED_KEY } from '../trash/RecentlyDeleted.tsx';

/** Starts the key of every query that a change to the resources outdates. */
export const RESOURCES_KEY = ['resources'];

// Confirmations and other tabs change the list too.
export const useResources = (): UseQueryResult<Resource[]> =>
  useQuery({ queryKey: [...RESOURCES_KEY, 'list'], queryFn: listResources, staleTime: 0 });

export function useResourceChange(onDone?: () => void): UseMutationResult<unknown, Error, () => Promise<unknown>> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (change: () => Promise<unknown>) => change(),
    onSuccess: () => onDone?.(),
    onSettled: () => {
      for (const queryKey of [RESOURCES_KEY, DELETED_KEY]) void client.invalidateQueries({ queryKey });
    },
  });
}
