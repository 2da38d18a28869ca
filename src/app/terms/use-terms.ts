import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { setupOf } from '../../storage/records.ts';
import type { Segment } from '../../text/segment.ts';
import type { TermHit } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor } from '../editing/store.ts';
import { inTurn } from '../shell/in-turn.ts';

const NONE: readonly TermHit[] = [];

export function useTerms(source: Segment): readonly TermHit[] {
  const project = useEditor((state) => state.project);
  const basis = useEditor((state) => state.basis);
  const { data } = useQuery({
    queryKey: ['terms', basis, source.text],
    queryFn: async ({ signal }) => ({
      text: source.text,
      hits: await inTurn(signal, () => askWorker((worker) => worker.findTerms(setupOf(project), source))),
    }),
    enabled: basis !== undefined,
    placeholderData: keepPreviousData,
  });
  return data?.text === source.text ? data.hits : NONE;
}
