import type { EffortLog, Row } from '../../storage/records.ts';
import type { Edit } from '../editing/edit.ts';

/** A longer pause is a break, of which only this much counts as work. */
const LONGEST_PAUSE_MS = 30_000;

const COUNTERS = {
  composition: 'compositions',
  paste: 'pastes',
  pick: 'picks',
  move: 'moves',
  word: 'words',
  suggestion: 'suggestions',
  undo: 'undos',
  redo: 'undos',
} as const satisfies Record<string, keyof EffortLog>;

export function entryFor(edit: Edit): EffortLog {
  if (edit.kind === 'sequel') return {};
  if (edit.kind !== 'key') return { [COUNTERS[edit.kind]]: 1 };
  return edit.changes.some(({ insert }) => insert !== '') ? { characters: 1 } : { deletions: 1 };
}

function sum(log: EffortLog, entry: EffortLog): EffortLog {
  const total = { ...log };
  for (const name of Object.keys(entry) as (keyof EffortLog)[]) total[name] = (total[name] ?? 0) + entry[name]!;
  return total;
}

/** Gathers the time and keys spent in the active row between edits, so that moving the caret rewrites no row. */
export class Logbook {
  private pending: EffortLog = {};
  private last: number;

  constructor(
    private readonly isOn: () => boolean,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.last = now();
  }

  note(entry: EffortLog = {}): void {
    const time = this.now();
    const activeMs = Math.round(Math.min(LONGEST_PAUSE_MS, time - this.last));
    this.last = time;
    this.pending = this.isOn() ? sum(this.pending, { ...entry, activeMs }) : {};
  }

  /** The row with all that has been gathered. */
  write(row: Row, entry?: EffortLog): Row {
    this.note(entry);
    const { pending } = this;
    this.pending = {};
    return this.isOn() ? { ...row, log: sum(row.log ?? {}, pending) } : row;
  }

  discard(): void {
    this.note();
    this.pending = {};
  }
}
