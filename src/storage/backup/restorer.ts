import type { Table } from 'dexie';
import { parseBlock, ownerOf } from '../blocks.ts';
import { database, type StoredRow } from '../database.ts';
import { newId } from '../ids.ts';
import { ensureResource, mergeBlock } from '../merging.ts';
import { readRows } from '../projects.ts';
import { type Block, isUntouched, type Project, type Resource, type Row } from '../records.ts';
import { isNewer } from '../versions.ts';
import { type Batch, dayOf, type RecordOf } from './format.ts';
import { damaged } from './lines.ts';

/** By name, what became of the backup's projects, memories, term bases and test sets. */
export interface Outcome {
  added: string[];
  /** One that is here too, but differs, is added beside it under this name. */
  copied: string[];
  /** One's own memory or terms, which gained entries. */
  merged: string[];
  present: string[];
}

interface Named {
  id: string;
  name: string;
  deletedAt?: number;
}

const SLICE_ROWS = 500;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Drafts are not work, and a row that has only been taken further since the backup lacks nothing. */
function holdsWorkOf(here: Row, row: Row): boolean {
  const kept = (part: (row: Row) => unknown): boolean => !part(row) || same(part(row), part(here));
  return (
    [(row: Row) => row.source, (row: Row) => row.note, (row: Row) => row.reference, (row: Row) => row.confirmed].every(
      kept,
    ) &&
    (isUntouched(row) || kept(({ target }) => target && [target.text, target.tags]))
  );
}

/** Adds a backup's batches to the database, inside one transaction. It never replaces what is there. */
export class Restorer {
  readonly outcome: Outcome = { added: [], copied: [], merged: [], present: [] };
  /** From the backup's ids to those that they have here. */
  private readonly ids = new Map<string, string>();
  /** The backup's ids of what was not here, so that its parts are stored as they come. */
  private readonly fresh = new Set<string>();
  private rows: StoredRow[] = [];
  /** One's own resources, by id. What becomes of them shows only when their blocks are merged. */
  private readonly own = new Map<string, { name: string; list: keyof Outcome }>();

  constructor(private readonly madeAt: number) {}

  async add({ table, records }: Batch): Promise<void> {
    switch (table) {
      case 'rows':
        return void this.rows.push(...records);
      case 'projects':
        for (const project of records) await this.addProject(project);
        return;
      case 'originals':
        for (const original of records.filter(({ projectId }) => this.fresh.has(projectId)))
          await database.originals.add({ ...original, projectId: this.idOf(original.projectId) });
        return;
      case 'resources':
        for (const resource of records) await this.addResource(resource);
        return;
      case 'blocks':
        for (const block of records) await this.addBlock(block);
        return;
      case 'testSets':
        // A test set never changes.
        for (const testSet of records) await this.place(database.testSets, testSet, () => true);
        return;
      case 'testRows':
        return this.addMissing(database.testRows, records, ({ id }) => id);
      case 'measurements': {
        const moved = records.map((record) => ({ ...record, subjectId: this.idOf(record.subjectId) }));
        return this.addMissing(database.measurements, moved, ({ subjectId }) => subjectId);
      }
      case 'grades':
        for (const { subjectId, index, text, marks } of records) {
          const here = await database.grades.get([this.idOf(subjectId), index, text]);
          await database.grades.put({
            subjectId: this.idOf(subjectId),
            index,
            text,
            marks: { ...marks, ...here?.marks },
          });
        }
        return;
      case 'preferences':
        return this.addPreferences(records);
      case 'templates':
        return this.addMissing(database.templates, records, ({ pair, key }): [string, string] => [pair, key]);
      case 'adjustments':
        for (const { pair, rules } of records)
          await database.adjustments.put({
            pair,
            rules: { ...rules, ...(await database.adjustments.get(pair))?.rules },
          });
        return;
      case 'remoteEngines':
        return this.addMissing(database.remoteEngines, records, ({ name }) => name);
      default:
        return table satisfies never;
    }
  }

  finish(): Outcome {
    if (this.rows.length > 0) throw damaged('it has segments that belong to no project');
    for (const { name, list } of this.own.values()) this.outcome[list].push(name);
    return this.outcome;
  }

  private idOf(id: string): string {
    const here = this.ids.get(id);
    if (!here) throw damaged('it has records that belong to nothing');
    return here;
  }

  /** Stores the record unless one that `covers` it is here. Says whether it did. */
  private async place<T extends Named>(
    table: Table<T, string>,
    record: T,
    covers: (here: T) => boolean | Promise<boolean>,
  ): Promise<boolean> {
    // A copy's id comes from the backup's date, so that restoring the same file again finds the copy.
    for (const id of [record.id, `${record.id}-${this.madeAt.toString(36)}`, newId()]) {
      const here = await table.get(id);
      if (here && (isNewer(here) || !(await covers(here)))) continue;
      this.ids.set(record.id, id);
      if (here) {
        if (here.deletedAt) await table.put({ ...here, deletedAt: undefined });
        this.outcome[here.deletedAt ? 'added' : 'present'].push(here.name);
        return false;
      }
      const name = id === record.id ? record.name : `${record.name} (backup of ${dayOf(this.madeAt)})`;
      await table.add({ ...record, id, name });
      this.outcome[id === record.id ? 'added' : 'copied'].push(name);
      this.fresh.add(record.id);
      return true;
    }
    throw new Error('A new id was in use.');
  }

  private async addProject(project: Project): Promise<void> {
    const rows = this.rows;
    this.rows = [];
    if (rows.length !== project.segments || rows.some((row) => row.projectId !== project.id))
      throw damaged(`the segments of “${project.name}” are incomplete`);
    const isNew = await this.place(database.projects, project, async ({ id }) => {
      const here = await readRows(id);
      return here.length === rows.length && rows.every((row, at) => holdsWorkOf(here[at], row));
    });
    const projectId = this.idOf(project.id);
    for (let at = 0; isNew && at < rows.length; at += SLICE_ROWS)
      await database.rows.bulkAdd(rows.slice(at, at + SLICE_ROWS).map((row) => ({ ...row, projectId })));
  }

  private async addResource(resource: Resource): Promise<void> {
    const { id, name } = resource;
    if (!resource.imported) {
      this.own.set(id, { name, list: (await database.resources.get(id)) ? 'present' : 'added' });
      return ensureResource(resource);
    }
    const isNew = await this.place(database.resources, resource, (here) => same(here.revisions, resource.revisions));
    const copy = this.idOf(id);
    if (!isNew || copy === id) return;
    // A project that must not use a client's memory must not use its copy either.
    await database.projects
      .filter((project) => !isNewer(project) && Boolean(project.resources?.some((choice) => choice.id === id)))
      .modify((project) => {
        project.resources = project.resources!.flatMap((choice) =>
          choice.id === id ? [choice, { ...choice, id: copy }] : choice,
        );
      });
  }

  private async addBlock({ resourceId, key, json }: Block): Promise<void> {
    const own = this.own.get(resourceId);
    if (own) {
      // The units of a project follow it to its copy.
      const owner = ownerOf(key);
      const added = await mergeBlock(
        resourceId,
        (this.ids.get(owner) ?? owner) + key.slice(owner.length),
        parseBlock(json),
      );
      if (added > 0 && own.list === 'present') own.list = 'merged';
      return;
    }
    const id = this.idOf(resourceId);
    if (this.fresh.has(resourceId))
      await database.blocks.add({ resourceId: id, key, json: new TextEncoder().encode(json as string) });
  }

  private async addPreferences(records: RecordOf<'preferences'>[]): Promise<void> {
    const textOf = ({ pair, preference }: RecordOf<'preferences'>): string => JSON.stringify([pair, preference]);
    const known = new Set((await database.preferences.toArray()).map(textOf));
    const missing = records.filter((record) => !known.has(textOf(record)));
    await database.preferences.bulkAdd(missing.map(({ pair, preference }) => ({ pair, preference })));
  }

  private async addMissing<T, Key>(table: Table<T, Key>, records: T[], keyOf: (record: T) => Key): Promise<void> {
    const here = await table.bulkGet(records.map(keyOf));
    await table.bulkAdd(records.filter((_, at) => !here[at]));
  }
}
