import { useEffect, useState } from 'react';

/** Whether this tab has the project to itself. Two tabs would save over each other's rows, so the second waits. */
export function useProjectLock(projectId: string): boolean {
  // Pages served over plain HTTP have no locks.
  const [held, setHeld] = useState(!navigator.locks);
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    const hold = async (): Promise<void> => {
      if (signal.aborted) return;
      setHeld(true);
      await new Promise((release) => signal.addEventListener('abort', release));
    };
    navigator.locks
      ?.request(`chartwalk.project.${projectId}`, { signal }, hold)
      .catch(() => signal.aborted || setHeld(true));
    return () => leaving.abort();
  }, [projectId]);
  return held;
}
