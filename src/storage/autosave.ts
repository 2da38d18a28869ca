import { asError } from './faults.ts';
import { appendEntry, dropEntries, type Entry, leaveEntry, orderOf } from './journal.ts';
import { ChangedElsewhere, saveProject } from './projects.ts';
import { isUntouched, type OpenedProject, type Original, type Project, type Row } from './records.ts';
import { changedIndexes } from './row-changes.ts';

export type SaveState = 'saved' | 'saving' | Error;

const DELAY_MS = 150;
const RETRY_MS = 2000;

/** Untouched drafts can be made again and numbers counted again, and either would crowd the edits out of the journal. */
function isWork(row: Row, before: Row | undefined): boolean {
  if (row.source !== before?.source || row.note !== before.note || row.dismissed !== before.dismissed) return true;
  if (isUntouched(row) && isUntouched(before)) return false;
  return (Object.keys(row) as (keyof Row)[]).some((key) => key !== 'index' && row[key] !== before[key]);
}

/** Writes the rows that changed, and goes on trying until it has. Rows are immutable, so a changed row is a different object. */
export class Autosave {
  project: Project;
  rows: readonly Row[];
  /** By index. */
  private readonly unsaved = new Map<number, Row>();
  /** The ids of the unsaved rows that belong in the journal, and of those that have changed since they were put there. */
  private readonly worked = new Set<number>();
  private readonly unjournalled = new Set<number>();
  private fields: Partial<Project> = {};
  /** Present until a project that could not be created has been. */
  private originals: readonly Original[] | undefined;
  /** What the stored revision may be, if no other tab has written. */
  private revisions: number[];
  private order: Entry['order'] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing = 0;
  private fault: Error | undefined;
  private retryAt = 0;
  private discarded = false;

  constructor(
    { project, rows, behind }: OpenedProject,
    private readonly report: (state: SaveState) => void,
  ) {
    [this.project, this.rows, this.originals] = [project, rows, behind?.originals];
    this.revisions = [project.revision ?? 0];
    if (!behind) return;
    for (const row of behind.rows) {
      this.unsaved.set(row.index, row);
      this.worked.add(row.id);
    }
    this.revisions.push(behind.revision);
    this.schedule(0);
  }

  /** To be called after each split or join, which it knows by the number of rows. */
  update(rows: readonly Row[]): void {
    const before = this.rows;
    if (rows === before) return;
    const byId = rows.length === before.length ? undefined : new Map(before.map((row) => [row.id, row]));
    let urgent = byId !== undefined;
    for (const index of changedIndexes(before, rows)) {
      const row = rows[index];
      const was = byId ? byId.get(row.id) : before[index];
      this.unsaved.set(index, row);
      if (!isWork(row, was)) continue;
      this.worked.add(row.id);
      this.unjournalled.add(row.id);
      urgent ||= row.confirmed && row.lesson !== was?.lesson;
    }
    for (let index = rows.length; index < before.length; index++) this.unsaved.delete(index);
    this.rows = rows;
    if (byId) this.order = undefined;
    this.changed(urgent);
  }

  /** Only the fields that are named are written: another tab may have renamed the project. */
  updateProject(project: Project, names: readonly (keyof Project)[]): void {
    const changed = names.filter((name) => project[name] !== this.project[name]);
    this.project = project;
    if (changed.length === 0) return;
    this.fields = { ...this.fields, ...Object.fromEntries(changed.map((name) => [name, project[name]])) };
    this.changed(true);
  }

  /** For when the page may be gone before a transaction could finish. */
  saveNow(): Promise<void> {
    if (this.worked.size > 0 && this.mayJournal()) leaveEntry(this.entryOf(this.worked));
    return this.flush();
  }

  /** Gives up on what could not be saved. */
  discard(): void {
    this.discarded = true;
    clearTimeout(this.timer);
    void dropEntries(this.project.id);
  }

  private changed(urgent: boolean): void {
    if (!this.fault) this.report('saving');
    if (urgent) this.save();
    else this.schedule(DELAY_MS);
  }

  /** The timer is not restarted, or steady typing would put the save off for ever. */
  private schedule(delay: number): void {
    if (!this.discarded) this.timer ??= setTimeout(() => this.save(), delay);
  }

  /** The journal keeps up even while a long write is under way, or writes are failing. */
  private save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.journal();
    if (this.writing > 0) return;
    if (performance.now() >= this.retryAt) void this.flush();
    else this.schedule(DELAY_MS);
  }

  /** By the clock, so that no two tabs use one number. */
  private nextRevision(): number {
    const revision = Math.max(Date.now(), this.revisions.at(-1)! + 1);
    this.revisions.push(revision);
    return revision;
  }

  /** Replaying an entry would overwrite the other tab's work after all. */
  private mayJournal(): boolean {
    return !(this.fault instanceof ChangedElsewhere) && !this.originals && !this.discarded;
  }

  private entryOf(ids: ReadonlySet<number>): Entry {
    this.order ??= orderOf(this.rows);
    const rows = [...this.unsaved.values()].filter((row) => ids.has(row.id));
    return { projectId: this.project.id, revision: this.nextRevision(), order: this.order, rows };
  }

  private journal(): void {
    if (this.unjournalled.size === 0 || !this.mayJournal()) return;
    const entry = this.entryOf(this.unjournalled);
    this.unjournalled.clear();
    appendEntry(entry).catch(() => {
      for (const { id } of entry.rows) if (this.worked.has(id)) this.unjournalled.add(id);
    });
  }

  private isSaved(): boolean {
    return this.unsaved.size === 0 && Object.keys(this.fields).length === 0 && !this.originals;
  }

  private async flush(): Promise<void> {
    if (this.isSaved() || this.discarded) return;
    const { project, rows, fields, originals } = this;
    const [changed, revision] = [[...this.unsaved.values()], this.nextRevision()];
    try {
      this.writing++;
      const over = [...this.revisions];
      await saveProject({ project, rows }, { changed, fields, originals, revision, over }).finally(
        () => this.writing--,
      );
    } catch (error) {
      if (error instanceof ChangedElsewhere && this.mayJournal()) void dropEntries(project.id);
      if (this.discarded) return;
      this.fault = asError(error);
      this.retryAt = performance.now() + RETRY_MS;
      this.report(this.fault);
      return this.schedule(DELAY_MS);
    }
    [this.fault, this.originals, this.retryAt] = [undefined, undefined, 0];
    this.revisions = this.revisions.filter((each) => each >= revision);
    if (this.fields === fields) this.fields = {};
    const wasJournalled = this.worked.size > 0;
    for (const row of changed) {
      if (this.unsaved.get(row.index) !== row) continue;
      this.unsaved.delete(row.index);
      this.worked.delete(row.id);
    }
    if (wasJournalled) void dropEntries(project.id, revision);
    if (!this.isSaved()) this.schedule(DELAY_MS);
    this.report(this.isSaved() ? 'saved' : 'saving');
  }
}
