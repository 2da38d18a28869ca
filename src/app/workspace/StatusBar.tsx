import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { countConfirmed } from '../../storage/projects.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { draftAll } from './drafting.ts';
import { useAutosave } from './use-autosave.ts';

/** Runs the two jobs that go on behind the editor, drafting and saving, and says how they are doing. */
export function StatusBar(): ReactElement {
  const store = useEditorStore();
  const { id, segments } = useEditor((state) => state.project);
  const confirmed = useEditor((state) => countConfirmed(state.rows));
  const drafted = useEditor((state) => state.rows.filter((row) => row.draft !== undefined).length);
  const draftRound = useEditor((state) => state.draftRound);
  const saving = useAutosave();
  const drafting = useQuery({
    queryKey: ['drafting', id, draftRound],
    queryFn: ({ signal }) => draftAll(store, signal).then(() => true),
  });

  return (
    <footer className="status-bar">
      <span>
        {formatCount(confirmed)} of {formatCount(segments)} confirmed
      </span>
      {drafting.isFetching && (
        <label>
          Drafting {formatCount(drafted)} of {formatCount(segments)} <progress value={drafted} max={segments} />
        </label>
      )}
      <Problem error={drafting.error}>
        <button className="link" onClick={() => void drafting.refetch()}>
          Draft again
        </button>
      </Problem>
      <span className="grow key-hints">
        <kbd>Tab</kbd> next phrase <kbd>F2</kbd> menu <kbd>Ctrl+Enter</kbd> confirm <kbd>F1</kbd> all keys
      </span>
      {saving instanceof Error ? (
        <Problem error={new Error(`Not saved: ${saving.message}`)} />
      ) : (
        <span className="save-state">{saving === 'saved' ? 'Saved' : 'Saving…'}</span>
      )}
    </footer>
  );
}
