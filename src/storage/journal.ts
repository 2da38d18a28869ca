import type { Row } from './records.ts';

// Browsers abort IndexedDB transactions when a page closes, but localStorage writes at once.
// So the last unsaved rows wait here, and are moved across when the project is next opened.

const keyOf = (projectId: string): string => `chartwalk.journal.${projectId}`;

/** Replaces the project's journal; no rows removes it. */
export function writeJournal(projectId: string, rows: readonly Row[]): void {
  try {
    localStorage.removeItem(keyOf(projectId));
    if (rows.length > 0) localStorage.setItem(keyOf(projectId), JSON.stringify(rows));
  } catch {
    // Full or forbidden: the IndexedDB write that goes with every journal is then the only copy.
  }
}

export function readJournal(projectId: string): Row[] {
  try {
    return JSON.parse(localStorage.getItem(keyOf(projectId)) ?? '[]') as Row[];
  } catch {
    return [];
  }
}
