import { useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { countConfirmed } from '../../storage/projects.ts';
import { undraftedIn } from '../../storage/row-changes.ts';
import { useEditor } from '../editing/store.ts';
import { OutsideStatus } from '../outside/OutsideStatus.tsx';
import { useSaveState } from '../saving/saves.ts';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { KeyHints } from './KeyHints.tsx';
import { useDrafting } from './use-drafting.ts';
import { useIsLearning } from './use-learning.ts';
import { useResourceStatus } from './use-resource-status.ts';

/** Runs the jobs that go on behind the editor, such as drafting, and says how they are doing. */
export function StatusBar(): ReactElement {
  const { segments } = useEditor((state) => state.project);
  const confirmed = useEditor((state) => countConfirmed(state.rows));
  const drafted = useEditor((state) => state.rows.length - undraftedIn(state.rows));
  const client = useQueryClient();
  const saving = useSaveState(useEditor((state) => state.project.id));
  const isLearning = useIsLearning();
  const drafting = useDrafting();
  const { activity, problem } = useResourceStatus() ?? {};

  return (
    <footer className="status-bar">
      <span>
        {formatCount(confirmed)} of {formatCount(segments)} confirmed
      </span>
      {activity && (
        <label className="activity">
          {activity.doing} “{activity.name}” <progress value={activity.share} />
        </label>
      )}
      <Problem error={problem ? new Error(problem) : null} />
      {drafting.isFetching && drafted < segments && (
        <label>
          Drafting {formatCount(drafted)} of {formatCount(segments)} <progress value={drafted} max={segments} />
        </label>
      )}
      <Problem error={drafting.error}>
        <button
          className="link"
          onClick={() =>
            void client.refetchQueries({ predicate: ({ state }) => state.status === 'error', type: 'active' })
          }
        >
          Draft again
        </button>
      </Problem>
      <OutsideStatus />
      <KeyHints />
      <span className={saving instanceof Error ? 'save-state problem' : 'save-state'}>
        {saving instanceof Error ? 'Not saved' : saving === 'saved' && !isLearning ? 'Saved' : 'Saving…'}
      </span>
    </footer>
  );
}
