import { writeJournal } from './journal.ts';
import { countConfirmed, saveRows } from './projects.ts';
import { isUntouched, type Row } from './records.ts';

export type SaveState = 'saved' | 'saving' | Error;

const DELAY_MS = 250;
const RETRY_MS = 2000;

/** Writes the rows that changed. Rows are immutable, so a changed row is a different object. */
export class Autosave {
  private readonly unsaved = new Map<number, Row>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failed = false;
  private journalled = false;
  private closed = false;

  constructor(
    private readonly projectId: string,
    private rows: readonly Row[],
    private readonly report: (state: SaveState) => void,
  ) {}

  update(rows: readonly Row[]): void {
    if (rows === this.rows) return;
    for (const row of rows) if (row !== this.rows[row.index]) this.unsaved.set(row.index, row);
    this.rows = rows;
    // The timer is not restarted, or steady typing would put the save off for ever.
    this.timer ??= setTimeout(() => void this.flush(), DELAY_MS);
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

  private journal(): void {
    // Untouched drafts can be made again, and would crowd out the edits.
    const worked = [...this.unsaved.values()].filter((row) => !isUntouched(row));
    if (worked.length > 0 || this.journalled) writeJournal(this.projectId, worked);
    this.journalled = worked.length > 0;
  }

  private async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const batch = [...this.unsaved.values()];
    if (batch.length === 0) return;
    try {
      await saveRows(this.projectId, batch, countConfirmed(this.rows));
    } catch (error) {
      this.failed = true;
      this.report(error instanceof Error ? error : new Error(String(error)));
      if (!this.closed) this.timer ??= setTimeout(() => void this.flush(), RETRY_MS);
      return;
    }
    this.failed = false;
    for (const row of batch) if (this.unsaved.get(row.index) === row) this.unsaved.delete(row.index);
    if (this.journalled) this.journal();
    this.report(this.unsaved.size === 0 ? 'saved' : 'saving');
  }
}
