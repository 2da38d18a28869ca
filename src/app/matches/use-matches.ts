import {
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import { setupOf } from '../../storage/records.ts';
import type { Match } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { replaceAll } from '../editing/edit.ts';
import { type EditorState, useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { inTurn } from '../shell/in-turn.ts';

/** Typing changes none of this, so it causes no look-up. */
const keyOf = ({ project, active, basis, confirmations, draftRound }: EditorState): string =>
  [project.id, active, basis, confirmations, draftRound].join(' ');

const lookUp = ({ project, rows, active }: EditorState): Promise<Match[]> =>
  askWorker((worker) => worker.matches(setupOf(project), passageOf(rows, active)));

export function useMatches(): UseQueryResult<Match[]> {
  const store = useEditorStore();
  return useQuery({
    queryKey: ['matches', useEditor(keyOf)],
    queryFn: ({ signal }) => inTurn(signal, () => lookUp(store.getState())),
  });
}

/** Inserts a match by its place in the list. The key may be pressed before the list has come. */
export function useInsertMatch(): UseMutationResult<void, Error, number> {
  const store = useEditorStore();
  const client = useQueryClient();
  return useMutation({
    async mutationFn(place: number) {
      const before = store.getState();
      const matches = client.getQueryData<Match[]>(['matches', keyOf(before)]) ?? (await lookUp(before));
      const state = store.getState();
      const { active } = before;
      if (!matches[place] || state.active !== active || state.rows[active].effort !== before.rows[active].effort)
        return;
      state.edit(replaceAll(activeTarget(state), matches[place].repaired));
      focusTarget();
    },
  });
}
