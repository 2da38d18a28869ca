import type { ReactElement } from 'react';
import type { Costs } from '../../worker/service.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { formatCount } from '../shell/format.ts';
import './type-ahead.css';

/** One or two bad drafts say little about the rest. */
const FEWEST_SEGMENTS = 3;

export function StartAdvice({ costs, segments }: { costs: Costs; segments: number }): ReactElement | null {
  const { setStartsEmpty } = useEditorStore().getState();
  const startsEmpty = useEditor((state) => state.project.startsEmpty);
  if (startsEmpty || segments < FEWEST_SEGMENTS || costs.draft <= costs.fromNothing) return null;
  return (
    <p className="start-advice" role="status">
      In {formatCount(segments)} segments, fixing the drafts costs more than typing from nothing.{' '}
      <button
        className="link"
        onClick={() => {
          setStartsEmpty(true);
          focusTarget();
        }}
      >
        Start empty, with type-ahead
      </button>
    </p>
  );
}
