import { Dexie, type Table } from 'dexie';
import { durable } from './durability.ts';
import type { Row } from './records.ts';

// Edits wait in the journal until the project's own transaction is through. That can take seconds, behind a renumbering
// or an import, so the journal is a database of its own. Browsers abort all transactions when a page closes, so the
// last entry goes to localStorage instead. That is no use in a crash: it reaches the disk many seconds late.

/** It names rows by id, so it reads the same whether or not a split or join in it has reached the database. */
export interface Entry {
  projectId: string;
  /** An entry counts only while it is newer than the project: its removal may not have reached the disk. */
  revision: number;
  /** The ids of all the project's rows, as runs of consecutive numbers. */
  order: [first: number, count: number][];
  rows: readonly Row[];
}

const journal = new Dexie('chartwalk-journal') as Dexie & { entries: Table<Entry, [string, number]> };
journal.version(1).stores({ entries: '[projectId+revision]' });
journal.use(durable('entries'));

const keyOf = (projectId: string): string => `chartwalk.journal.${projectId}`;

const entriesOf = (projectId: string, upTo = Infinity) =>
  journal.entries.where('[projectId+revision]').between([projectId, 0], [projectId, upTo], true, true);

export function orderOf(rows: readonly Row[]): Entry['order'] {
  const order: Entry['order'] = [];
  for (const { id } of rows) {
    const run = order.at(-1);
    if (run && run[0] + run[1] === id) run[1]++;
    else order.push([id, 1]);
  }
  return order;
}

export const appendEntry = (entry: Entry): Promise<unknown> => journal.entries.put(entry);

/** For a page that may be gone before a transaction could finish. */
export function leaveEntry(entry: Entry): void {
  try {
    localStorage.setItem(keyOf(entry.projectId), JSON.stringify(entry));
  } catch {
    // Full or forbidden: the transactions that go with it are then the only copies.
  }
}

/** Format 1 left bare rows. Earlier builds of format 2 left no revision. */
type LeftEntry = Row[] | (Pick<Entry, 'order' | 'rows'> & Partial<Entry>);

function readLeft(projectId: string): LeftEntry | null {
  try {
    return JSON.parse(localStorage.getItem(keyOf(projectId)) ?? 'null') as LeftEntry | null;
  } catch {
    return null;
  }
}

/** Never fails: an entry that stays is harmless. */
export async function dropEntries(projectId: string, upTo = Infinity): Promise<void> {
  try {
    const left = readLeft(projectId);
    if (left && (Array.isArray(left) || (left.revision ?? 0) <= upTo)) localStorage.removeItem(keyOf(projectId));
    await entriesOf(projectId, upTo).delete();
  } catch {
    // The project's revision outdates it.
  }
}

export interface Replayed {
  /** Those that the journal leaves alone are the same objects. */
  rows: Row[];
  revision: number;
}

/** The rows as the journal has them. Undefined if it has nothing newer than the stored revision. */
export async function replayJournal(
  projectId: string,
  stored: readonly Row[],
  storedRevision = 0,
): Promise<Replayed | undefined> {
  const left = readLeft(projectId);
  const revision = storedRevision + 1;
  // Format 1 never renumbered rows.
  if (Array.isArray(left))
    return { rows: stored.map((row) => left.find(({ index }) => index === row.index) ?? row), revision };
  const appended = await entriesOf(projectId)
    .toArray()
    .catch(() => []);
  const entries = [...appended, ...(left ? [{ revision, ...left }] : [])]
    .filter((entry) => entry.revision > storedRevision)
    .sort((a, b) => a.revision - b.revision);
  const last = entries.at(-1);
  if (!last) return undefined;
  const byId = new Map([...stored, ...entries.flatMap((entry) => entry.rows)].map((row) => [row.id, row]));
  const rows: Row[] = [];
  for (const [first, count] of last.order) {
    for (let id = first; id < first + count; id++) {
      const row = byId.get(id);
      if (!row) return undefined;
      rows.push(row.index === rows.length ? row : { ...row, index: rows.length });
    }
  }
  return { rows, revision: last.revision };
}
