import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { readAdjustments } from '../../storage/adjustments.ts';
import { setupOf } from '../../storage/records.ts';
import { hasPack } from '../../translator/engine-catalogue.ts';
import { askWorker } from '../../worker/client.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';

export function GrammarSetting(): ReactElement | null {
  const { redraft } = useEditorStore().getState();
  const project = useEditor((state) => state.project);
  const adjusted = useQuery({
    queryKey: ['adjustments', project.pair],
    queryFn: async () => Object.keys(await readAdjustments(project.pair)).length,
    gcTime: 0,
  });
  const reset = useMutation({
    mutationFn: () => askWorker((worker) => worker.forgetParses(setupOf(project))),
    onSuccess() {
      redraft();
      return adjusted.refetch();
    },
  });
  if (!hasPack(project.pair)) return null;
  return (
    <fieldset className="setting">
      <legend>Grammar</legend>
      <p>
        The parses that you prefer in the chart adjust this pair’s grammar. Rules adjusted:{' '}
        {formatCount(adjusted.data ?? 0)}.
      </p>
      <button disabled={!adjusted.data} onClick={() => reset.mutate()}>
        Reset the grammar
      </button>
      <Problem error={adjusted.error ?? reset.error} />
    </fieldset>
  );
}
