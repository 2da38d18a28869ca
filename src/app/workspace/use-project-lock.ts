import { useEffect, useState } from 'react';
import { withProjectLock } from '../../storage/project-lock.ts';
import { writesEnded } from '../../storage/projects.ts';

/** Whether this tab has the project to itself. Two tabs would save over each other's rows, so the second waits. */
export function useProjectLock(projectId: string): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    void withProjectLock(projectId, signal, async () => {
      if (signal.aborted) return;
      setHeld(true);
      await new Promise((release) => signal.addEventListener('abort', release));
      // The editor's last save has begun by now, and the next tab must see it.
      await writesEnded();
    });
    return () => leaving.abort();
  }, [projectId]);
  return held;
}
