import type { ReactElement } from 'react';
import type { Replacing } from './use-replacing.ts';

export function ReplaceNotice({ replacing }: { replacing: Replacing }): ReactElement | undefined {
  const { outcome, undo, dismiss } = replacing;
  return (
    outcome && (
      <p className="grid-notice actions" role="status">
        {outcome.message}
        {outcome.undoable && (
          <button className="link" onClick={undo}>
            Undo the replacement
          </button>
        )}
        <span className="grow" />
        <button className="link" onClick={dismiss}>
          Dismiss
        </button>
      </p>
    )
  );
}
