import { InputError } from '../text/input-error.ts';

// A project is edited in one tab at a time. Pages served over plain HTTP have no locks, nor have sites that may store
// nothing. There the project's revision still keeps one tab from saving over another.

const lockName = (projectId: string): string => `chartwalk.project.${projectId}`;

/** Runs `hold` once no other tab has the project, unless the signal is aborted first. */
export async function withProjectLock(id: string, signal: AbortSignal, hold: () => Promise<void>): Promise<void> {
  if (!navigator.locks) return hold();
  await navigator.locks.request(lockName(id), { signal }, hold).catch(() => (signal.aborted ? undefined : hold()));
}

/** For a change that would pull the project from under a tab that is editing it. */
export async function unlessOpen<T>(id: string, change: () => Promise<T>): Promise<T> {
  if (!globalThis.navigator?.locks) return change();
  return navigator.locks.request(lockName(id), { ifAvailable: true }, (lock) => {
    if (!lock) throw new InputError('This project is open in another tab. Close it there first.');
    return change();
  });
}
