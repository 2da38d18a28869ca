import type { Collection } from 'dexie';
import type { UnitRow } from '../formats/documents/rows.ts';
import { InputError } from '../text/input-error.ts';
import type { LanguagePair } from '../translator/types.ts';
import { includedAnswers, includedEngines } from './included-drafts.ts';
import { database, type StoredRow } from './database.ts';
import { durable } from './durability.ts';
import { storageFault } from './faults.ts';
import { newId } from './ids.ts';
import { dropEntries, replayJournal } from './journal.ts';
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
import { rowSum } from './row-changes.ts';
import { refuseNewer } from './versions.ts';

database.use(durable('projects', 'resources'));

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

export const writesEnded = (): Promise<unknown> => lastWrite;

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

const unstored = new Map<string, OpenedProject>();

/** A project that this thread made and storage would not take. It can be translated and exported all the same. */
export const unstoredProject = (id: string): OpenedProject | undefined => unstored.get(id);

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
    taught: 0,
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
  }).catch((error) => {
    if (!storageFault(error)) throw error;
    unstored.set(projectId, { project, rows, behind: { rows, revision: 0, originals: kept } });
  });
  return project;
}

export async function readOriginal(projectId: string, file: number): Promise<Uint8Array | undefined> {
  const held = unstored.get(projectId)?.behind?.originals;
  const original = held ? held.find((each) => each.file === file) : await database.originals.get([projectId, file]);
  return original && new Uint8Array(await original.bytes.arrayBuffer());
}

/** The project with its journal replayed, in the present format. It writes nothing, so another tab may have it open. */
export async function readProject(id: string): Promise<OpenedProject> {
  await lastWrite;
  const project = await database.projects.get(id);
  if (!project) throw new InputError('There is no such project in this browser. It may have been deleted.');
  refuseNewer(project);
  if (project.deletedAt)
    throw new InputError('This project was deleted. Bring it back from “Recently deleted” in the list of projects.');
  const stored = await readRows(id);
  const { rows = stored, revision = project.revision ?? 0 } = (await replayJournal(id, stored, project.revision)) ?? {};
  const replayed = { project: { ...project, segments: rows.length }, rows };
  const present = project.formatVersion === FORMAT_VERSION ? replayed : migrate(replayed);
  if (present === replayed && rows === stored) return present;
  return { ...present, behind: { rows: present.rows.filter((row) => row !== stored[row.index]), revision } };
}

/** Also stores what the journal and the migration changed. If there is no room for that, the project still opens. */
export async function openProject(id: string): Promise<OpenedProject> {
  const opened = await readProject(id);
  const { project, rows, behind } = opened;
  try {
    if (behind)
      await saveProject(opened, { changed: behind.rows, revision: behind.revision, over: [project.revision ?? 0] });
  } catch (error) {
    if (storageFault(error)) return opened;
    throw error;
  }
  const revision = behind?.revision ?? project.revision ?? 0;
  await dropEntries(id, revision);
  return behind ? { project: { ...project, confirmed: countConfirmed(rows), revision }, rows } : opened;
}

export const countConfirmed = rowSum((row) => row.confirmed);

/** Storing a row copies it on this thread, so the thousands that a split renumbers go in slices, between keys. */
const SLICE_ROWS = 100;

export class ChangedElsewhere extends InputError {}

interface Save {
  changed: readonly Row[];
  fields?: Partial<Project>;
  /** Given for a project that is not stored yet. */
  originals?: readonly Original[];
  revision: number;
  /** The revisions that it may replace. */
  over: readonly number[];
}

/** One transaction, so that a renumbering or a migration is stored whole or not at all. */
export function saveProject(
  { project, rows }: { project: Project; rows: readonly Row[] },
  { changed, fields, originals, revision, over }: Save,
): Promise<void> {
  const projectId = project.id;
  // Dexie does not try again by itself.
  if (database.hasFailed()) database.open().catch(() => undefined);
  return inTransaction(async () => {
    const stored = await database.projects.get(projectId);
    refuseNewer(stored);
    if (!stored && !originals) throw new ChangedElsewhere('The project has been deleted.');
    if (stored && !over.includes(stored.revision ?? 0))
      throw new ChangedElsewhere('Another tab has changed the project since it was opened here.');
    const base = stored?.formatVersion === FORMAT_VERSION ? stored : project;
    const counts = { segments: rows.length, confirmed: countConfirmed(rows) };
    // Work in a project that another tab has deleted brings it back.
    await database.projects.put({
      ...base,
      ...fields,
      ...counts,
      revision,
      updatedAt: Date.now(),
      deletedAt: undefined,
    });
    if (originals) await database.originals.bulkPut(originals);
    for (let at = 0; at < changed.length; at += SLICE_ROWS)
      await database.rows.bulkPut(changed.slice(at, at + SLICE_ROWS).map((row) => ({ ...row, projectId })));
    if (base.segments > rows.length) await rowsOf(projectId, rows.length).delete();
  });
}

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
  await dropEntries(id);
}
