import type { Collection } from 'dexie';
import type { UnitRow } from '../formats/documents/rows.ts';
import { InputError } from '../text/input-error.ts';
import type { LanguagePair } from '../translator/types.ts';
import { includedAnswers, includedEngines } from './included-drafts.ts';
import { database, type StoredRow } from './database.ts';
import { newId } from './ids.ts';
import { replayJournal, writeJournal } from './journal.ts';
import { deleteMeasuring } from './measuring.ts';
import { migrate } from './migration.ts';
import {
  FORMAT_VERSION,
  isPlain,
  type OpenedProject,
  type Original,
  type Project,
  type ProjectFile,
  type Row,
} from './records.ts';
import { refuseNewer } from './versions.ts';

const rowsOf = (projectId: string, from = 0): Collection<StoredRow> =>
  database.rows.where('[projectId+index]').between([projectId, from], [projectId, Infinity]);

export const readRows = (projectId: string): Promise<Row[]> => rowsOf(projectId).toArray();

/** Reads wait for this: a screen that opens as another closes must see the other's last save. */
let lastWrite: Promise<unknown> = Promise.resolve();

function inTransaction(work: () => Promise<void>): Promise<void> {
  const write = database.transaction('rw', database.projects, database.rows, database.originals, work);
  lastWrite = write.catch(() => undefined);
  return write;
}

export async function listProjects(): Promise<Project[]> {
  await lastWrite;
  return database.projects
    .orderBy('updatedAt')
    .reverse()
    .filter(({ deletedAt }) => !deletedAt)
    .toArray();
}

function newRow({ given, ...row }: UnitRow, index: number): Row {
  // A locked row with no translation shows its source, and is never drafted.
  const shown = given?.segment ?? (row.brief?.locked ? row.source : undefined);
  return {
    ...row,
    ...(shown && { given: true, target: { text: shown.text, tags: [...shown.tags], phrases: [] } }),
    ...(row.brief?.machine && { outside: includedAnswers(row.brief.machine) }),
    index,
    id: index,
    confirmed: given?.confirmed ?? false,
    effort: { keys: 0, picks: 0 },
  };
}

/** `originals` are the files as they came, in the same order. */
export async function createProject(
  name: string,
  pair: LanguagePair,
  files: readonly (ProjectFile & { rows: readonly UnitRow[] })[],
  originals: readonly Blob[] = [],
): Promise<Project> {
  const rows = files.flatMap((file) => file.rows).map(newRow);
  const project: Project = {
    id: newId(),
    formatVersion: FORMAT_VERSION,
    name,
    pair,
    files: files.map(({ name, format, warnings }) => ({ name, format, warnings })),
    engines: includedEngines(rows),
    segments: rows.length,
    confirmed: countConfirmed(rows),
    updatedAt: Date.now(),
  };
  const projectId = project.id;
  const kept: Original[] = [];
  // Copied, since a browser may store a File as a mere reference to the disk.
  for (const [file, original] of originals.entries())
    if (!isPlain(files[file])) kept.push({ projectId, file, bytes: new Blob([await original.arrayBuffer()]) });
  await inTransaction(async () => {
    await database.projects.add(project);
    await database.originals.bulkAdd(kept);
    await database.rows.bulkAdd(rows.map((row) => ({ ...row, projectId })));
  });
  return project;
}

export async function readOriginal(projectId: string, file: number): Promise<Uint8Array | undefined> {
  const original = await database.originals.get([projectId, file]);
  return original && new Uint8Array(await original.bytes.arrayBuffer());
}

async function upgrade(opened: OpenedProject): Promise<OpenedProject> {
  if (opened.project.formatVersion === FORMAT_VERSION) return opened;
  const { project, rows } = migrate(opened);
  project.confirmed = countConfirmed(rows);
  await inTransaction(async () => {
    await database.projects.put(project);
    await database.rows.bulkPut(rows.map((row) => ({ ...row, projectId: project.id })));
  });
  return { project, rows };
}

/** The project with its journal replayed. It writes nothing, so another tab may have it open. */
export async function readProject(id: string): Promise<OpenedProject> {
  const [project, stored] = await Promise.all([database.projects.get(id), readRows(id)]);
  if (!project) throw new InputError('There is no such project in this browser. It may have been deleted.');
  return { project, rows: replayJournal(id, stored) ?? stored };
}

export async function openProject(id: string): Promise<OpenedProject> {
  await lastWrite;
  const project = await database.projects.get(id);
  if (!project) throw new InputError('There is no such project in this browser. It may have been deleted.');
  refuseNewer(project);
  if (project.deletedAt)
    throw new InputError('This project was deleted. Bring it back from “Recently deleted” in the list of projects.');
  const stored = await readRows(id);
  const rows = replayJournal(id, stored) ?? stored;
  if (rows !== stored) {
    const changed = rows.filter((row) => row !== stored[row.index]);
    await saveRows(id, changed, rows);
  }
  writeJournal(id, []);
  return upgrade({ project: { ...project, segments: rows.length }, rows });
}

export const countConfirmed = (rows: readonly Row[]): number => rows.filter((row) => row.confirmed).length;

/** Storing a row copies it on this thread, so the thousands that a split renumbers go in slices, between keys. */
const SLICE_ROWS = 100;

/** One transaction, so that a renumbering is stored whole or not at all. */
export const saveRows = (projectId: string, changed: readonly Row[], all: readonly Row[]): Promise<void> =>
  inTransaction(async () => {
    const counts = { segments: all.length, confirmed: countConfirmed(all) };
    refuseNewer(await database.projects.get(projectId));
    // Work in a project that another tab has deleted brings it back.
    const found = await database.projects.update(projectId, { ...counts, updatedAt: Date.now(), deletedAt: undefined });
    if (!found) throw new InputError('The project was deleted in another tab. Export the translation to keep it.');
    for (let at = 0; at < changed.length; at += SLICE_ROWS)
      await database.rows.bulkPut(changed.slice(at, at + SLICE_ROWS).map((row) => ({ ...row, projectId })));
    await rowsOf(projectId, all.length).delete();
  });

export const updateProject = (id: string, changes: Partial<Project>): Promise<void> =>
  inTransaction(async () => {
    refuseNewer(await database.projects.get(id));
    await database.projects.update(id, changes);
  });

export const renameProject = (id: string, name: string): Promise<void> => updateProject(id, { name });

export async function deleteProject(id: string): Promise<void> {
  await inTransaction(async () => {
    await rowsOf(id).delete();
    await database.originals.where({ projectId: id }).delete();
    await database.projects.delete(id);
  });
  await deleteMeasuring(id);
  writeJournal(id, []);
}
