import { database } from '../database.ts';
import { countConfirmed, listProjects, readProject } from '../projects.ts';
import type { Resource } from '../records.ts';
import { blockKeys, readBlockText } from '../resources.ts';
import { isNewer } from '../versions.ts';
import { BackupWriter } from './format.ts';
import { readSettings } from './settings.ts';

export interface Backup {
  file: Blob;
  madeAt: number;
  /** What could not be copied, and why. */
  leftOut: string[];
}

const BATCH_ROWS = 200;

async function addSubject(writer: BackupWriter, subjectId: string): Promise<void> {
  writer.add({ table: 'measurements', records: await database.measurements.where({ subjectId }).toArray() });
  writer.add({ table: 'grades', records: await database.grades.where({ subjectId }).toArray() });
}

/** A browser keeps a Blob in a file of its own, which a crash or a disk cleaner can take away. */
const isReadable = (bytes: Blob): Promise<boolean> =>
  bytes
    .slice(-1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

async function addProject(writer: BackupWriter, projectId: string, leftOut: string[]): Promise<void> {
  // With its journal, which may hold the last words typed.
  const { project, rows } = await readProject(projectId);
  for (let at = 0; at < rows.length; at += BATCH_ROWS)
    writer.add({ table: 'rows', records: rows.slice(at, at + BATCH_ROWS).map((row) => ({ ...row, projectId })) });
  writer.add({ table: 'projects', records: [{ ...project, segments: rows.length, confirmed: countConfirmed(rows) }] });
  for (const original of await database.originals.where({ projectId }).toArray()) {
    if (await isReadable(original.bytes)) writer.add({ table: 'originals', records: [original] });
    else leftOut.push(`the original “${project.files[original.file].name}”, which the browser can no longer read`);
  }
  await addSubject(writer, projectId);
}

async function addResource(writer: BackupWriter, resource: Resource): Promise<void> {
  writer.add({ table: 'resources', records: [{ ...resource, deletedEntries: undefined }] });
  for (const key of await blockKeys(resource.id)) {
    const stored = (await readBlockText(resource.id, key))!;
    const json = typeof stored === 'string' ? stored : new TextDecoder().decode(stored);
    writer.add({ table: 'blocks', records: [{ resourceId: resource.id, key, json }] });
  }
}

const isPresent = ({ deletedAt }: { deletedAt?: number }): boolean => !deletedAt;

export async function makeBackup(report: (share: number) => void = () => undefined): Promise<Backup> {
  const madeAt = Date.now();
  const writer = new BackupWriter({ madeAt, settings: readSettings() });
  const leftOut: string[] = [];
  const projects = await listProjects();
  for (const project of projects) if (!isNewer(project)) await addProject(writer, project.id, leftOut);
  // One transaction, so that a resource and its blocks agree whatever other tabs do.
  await database.transaction('r', database.tables, async () => {
    const resources = await database.resources.filter(isPresent).toArray();
    for (const resource of resources) if (!isNewer(resource)) await addResource(writer, resource);
    for (const testSet of await database.testSets.filter(isPresent).toArray()) {
      writer.add({ table: 'testSets', records: [testSet] });
      writer.add({ table: 'testRows', records: await database.testRows.where({ id: testSet.id }).toArray() });
      await addSubject(writer, testSet.id);
    }
    writer.add({ table: 'preferences', records: await database.preferences.toArray() });
    writer.add({ table: 'templates', records: await database.templates.toArray() });
    writer.add({ table: 'adjustments', records: await database.adjustments.toArray() });
    writer.add({ table: 'remoteEngines', records: await database.remoteEngines.toArray() });
    for (const { name } of [...projects, ...resources].filter(isNewer))
      leftOut.push(`“${name}”, which needs a newer Chartwalk`);
  });
  return { file: await writer.finish(report), madeAt, leftOut };
}
