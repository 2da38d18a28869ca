import { writeJournal } from './journal.ts';
import { saveRows } from './projects.ts';
import { isUntouched, type Row } from './records.ts';

export type SaveState = 'saved' | 'saving' | Error;

const DELAY_MS = 250;
const RETRY_MS = 2000;

/** Untouched drafts can be made again and numbers counted again, and either would crowd the edits out of the journal. */
function isWork(row: Row, before: Row | undefined): boolean {
  if (row.source !== before?.source || row.note !== before.note || row.dismissed !== before.dismissed) return true;
  if (isUntouched(row) && isUntouched(before)) return false;
  return (Object.keys(row) as (keyof Row)[]).some((key) => key !== 'index' && row[key] !== before[key]);
}

/** Writes the rows that changed. Rows are immutable, so a changed row is a different object. */
export class Autosave {
  /** By index. */
  private readonly unsaved = new Map<number, Row>();
  /** The ids of the unsaved rows that belong in the journal. */
  private readonly worked = new Set<number>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing = 0;
  private failed = false;
  private journalled = false;
  private closed = false;

  constructor(
    private readonly projectId: string,
    private rows: readonly Row[],
    private readonly report: (state: SaveState) => void,
  ) {}

  /** To be called after each split or join, which it knows by the number of rows. */
  update(rows: readonly Row[]): void {
    const before = this.rows;
    if (rows === before) return;
    const byId = rows.length === before.length ? undefined : new Map(before.map((row) => [row.id, row]));
    for (const row of rows) {
      if (row === before[row.index]) continue;
      this.unsaved.set(row.index, row);
      if (isWork(row, byId ? byId.get(row.id) : before[row.index])) this.worked.add(row.id);
    }
    for (let index = rows.length; index < before.length; index++) this.unsaved.delete(index);
    this.rows = rows;
    // At once, so that the journal's order of rows is never older than the database's.
    if (byId) this.journal();
    this.schedule(DELAY_MS);
    if (!this.failed) this.report('saving');
  }

  /** For when the page may be gone before a transaction could finish. */
  saveNow(): Promise<void> {
    this.journal();
    return this.flush();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.saveNow();
  }

  /** The timer is not restarted, or steady typing would put the save off for ever. Nor does it overtake a long write. */
  private schedule(delay: number): void {
    if (!this.closed && this.writing === 0) this.timer ??= setTimeout(() => void this.flush(), delay);
  }

  private journal(): void {
    const worked = [...this.unsaved.values()].filter((row) => this.worked.has(row.id));
    if (worked.length > 0 || this.journalled) writeJournal(this.projectId, worked, this.rows);
    this.journalled = worked.length > 0;
  }

  private async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const batch = [...this.unsaved.values()];
    if (batch.length === 0) return;
    try {
      this.writing++;
      await saveRows(this.projectId, batch, this.rows).finally(() => this.writing--);
    } catch (error) {
      this.failed = true;
      this.report(error instanceof Error ? error : new Error(String(error)));
      return this.schedule(RETRY_MS);
    }
    this.failed = false;
    for (const row of batch) {
      if (this.unsaved.get(row.index) !== row) continue;
      this.unsaved.delete(row.index);
      this.worked.delete(row.id);
    }
    if (this.journalled) this.journal();
    if (this.unsaved.size > 0) this.schedule(DELAY_MS);
    this.report(this.unsaved.size === 0 ? 'saved' : 'saving');
  }
}
