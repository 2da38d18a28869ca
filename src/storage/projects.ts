import type { Collection } from 'dexie';
import type { TextDocument } from '../formats/document.ts';
import { InputError } from '../text/input-error.ts';
import type { LanguagePair } from '../translator/types.ts';
import { database, type StoredRow } from './database.ts';
import { newId } from './ids.ts';
import { readJournal, writeJournal } from './journal.ts';
import { deleteMeasuring } from './measuring.ts';
import { FORMAT_VERSION, type OpenedProject, type Project, type Row } from './records.ts';

const rowsOf = (projectId: string): Collection<StoredRow> =>
  database.rows.where('[projectId+index]').between([projectId, 0], [projectId, Infinity]);

/** Reads wait for this: a screen that opens as another closes must see the other's last save. */
let lastWrite: Promise<unknown> = Promise.resolve();

function inTransaction(work: () => Promise<void>): Promise<void> {
  const write = database.transaction('rw', database.projects, database.rows, work);
  lastWrite = write.catch(() => undefined);
  return write;
}

export async function listProjects(): Promise<Project[]> {
  await lastWrite;
  return database.projects.orderBy('updatedAt').reverse().toArray();
}

export async function createProject(name: string, pair: LanguagePair, text: TextDocument): Promise<Project> {
  const project: Project = {
    id: newId(),
    formatVersion: FORMAT_VERSION,
    name,
    pair,
    format: text.format,
    gaps: [...text.gaps],
    segments: text.rows.length,
    confirmed: 0,
    updatedAt: Date.now(),
  };
  const rows = text.rows.map((row, index): StoredRow => ({
    ...row,
    projectId: project.id,
    index,
    confirmed: false,
    effort: { keys: 0, picks: 0 },
  }));
  await inTransaction(async () => {
    await database.projects.add(project);
    await database.rows.bulkAdd(rows);
  });
  return project;
}

export async function openProject(id: string): Promise<OpenedProject> {
  await lastWrite;
  const project = await database.projects.get(id);
  if (!project) throw new InputError('There is no such project in this browser. It may have been deleted.');
  if (project.formatVersion > FORMAT_VERSION) {
    throw new InputError(`A newer Chartwalk saved this project (format ${project.formatVersion}). Update to open it.`);
  }
  const rows: Row[] = await rowsOf(id).toArray();
  const journal = readJournal(id);
  if (journal.length > 0) {
    for (const row of journal) rows[row.index] = row;
    await saveRows(id, journal, countConfirmed(rows));
    writeJournal(id, []);
  }
  return { project, rows };
}

export const countConfirmed = (rows: readonly Row[]): number => rows.filter((row) => row.confirmed).length;

export const saveRows = (projectId: string, rows: readonly Row[], confirmed: number): Promise<void> =>
  inTransaction(async () => {
    const found = await database.projects.update(projectId, { confirmed, updatedAt: Date.now() });
    if (!found) throw new InputError('The project was deleted in another tab. Export the translation to keep it.');
    await database.rows.bulkPut(rows.map((row) => ({ ...row, projectId })));
  });

export const updateProject = (id: string, changes: Partial<Project>): Promise<void> =>
  inTransaction(async () => void (await database.projects.update(id, changes)));

export const renameProject = (id: string, name: string): Promise<void> => updateProject(id, { name });

export async function deleteProject(id: string): Promise<void> {
  await inTransaction(async () => {
    await rowsOf(id).delete();
    await database.projects.delete(id);
  });
  await deleteMeasuring(id);
  writeJournal(id, []);
}
