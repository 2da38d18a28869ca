import type { Row } from './records.ts';

// Browsers abort IndexedDB transactions when a page closes, but localStorage writes at once.
// So the last unsaved rows wait here, and are moved across when the project is next opened.

/** It names rows by id, so it reads the same whether or not a split or join in it has reached the database. */
interface Journal {
  /** The ids of all the project's rows, as runs of consecutive numbers. */
  order: [first: number, count: number][];
  rows: readonly Row[];
}

const keyOf = (projectId: string): string => `chartwalk.journal.${projectId}`;

function orderOf(rows: readonly Row[]): Journal['order'] {
  const order: Journal['order'] = [];
  for (const { id } of rows) {
    const run = order.at(-1);
    if (run && run[0] + run[1] === id) run[1]++;
    else order.push([id, 1]);
  }
  return order;
}

/** Replaces the project's journal; no unsaved rows removes it. */
export function writeJournal(projectId: string, unsaved: readonly Row[], all: readonly Row[] = []): void {
  try {
    localStorage.removeItem(keyOf(projectId));
    if (unsaved.length === 0) return;
    localStorage.setItem(keyOf(projectId), JSON.stringify({ order: orderOf(all), rows: unsaved } satisfies Journal));
  } catch {
    // Full or forbidden: the IndexedDB write that goes with every journal is then the only copy.
  }
}

function readJournal(projectId: string): Journal | Row[] | null {
  try {
    return JSON.parse(localStorage.getItem(keyOf(projectId)) ?? 'null') as Journal | Row[] | null;
  } catch {
    return null;
  }
}

/** The rows as the journal has them. Those that it leaves alone are the same objects. Undefined if there is none. */
export function replayJournal(projectId: string, stored: readonly Row[]): Row[] | undefined {
  const journal = readJournal(projectId);
  if (!journal) return undefined;
  // Format 1 wrote bare rows, and never renumbered them.
  if (Array.isArray(journal)) return stored.map((row) => journal.find(({ index }) => index === row.index) ?? row);
  const byId = new Map([...stored, ...journal.rows].map((row) => [row.id, row]));
  const rows: Row[] = [];
  for (const [first, count] of journal.order) {
    for (let id = first; id < first + count; id++) {
      const row = byId.get(id);
      if (!row) return undefined;
      rows.push(row.index === rows.length ? row : { ...row, index: rows.length });
    }
  }
  return rows;
}
