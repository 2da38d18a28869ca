// What the lines of a backup hold: a header, batches of records, and an end. docs/storage.md has the layout.
import type { Dexie } from 'dexie';
import { InputError } from '../../text/input-error.ts';
import { database } from '../database.ts';
import { isNewer } from '../versions.ts';
import { damaged, lineOf, packLines, readLines } from './lines.ts';
import { isSetting } from './settings.ts';

/** Raise it with any change to the lines that an older build would misread. */
export const BACKUP_VERSION = 1;
export const BACKUP_EXTENSION = '.chartwalk';
const FORMAT = 'chartwalk-backup';

/** Keys are secret, indexes are built again, and an import that is under way is not there yet. */
export const LEFT_OUT = ['serviceKeys', 'built', 'imports'] as const;

type TableName = Exclude<keyof typeof database, keyof Dexie | (typeof LEFT_OUT)[number]>;
export type RecordOf<Name extends TableName> = (typeof database)[Name] extends { add(record: infer Stored): unknown }
  ? Stored
  : never;

/** A project's rows come before it, and all else after what it belongs to. */
export type Batch = { [Name in TableName]: { table: Name; records: RecordOf<Name>[] } }[TableName];

export interface Header {
  madeAt: number;
  /** What localStorage holds. */
  settings: Record<string, string>;
}

/** Such as 2026-03-09, in local time. */
export const dayOf = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

const PAIR = { 'pair.from': 'string', 'pair.to': 'string' };

/** The fields without which a record would break the list that shows it. A new table does not compile until it is here. */
export const FIELDS: Record<TableName, Record<string, string>> = {
  projects: { id: 'string', name: 'string', formatVersion: 'number', updatedAt: 'number', ...PAIR },
  rows: { projectId: 'string', index: 'number', 'source.text': 'string', 'effort.keys': 'number' },
  originals: { projectId: 'string', file: 'number' },
  resources: { id: 'string', name: 'string', kind: 'string', 'languages.length': 'number', revisions: 'object' },
  blocks: { resourceId: 'string', key: 'string', json: 'string' },
  testSets: { id: 'string', name: 'string', addedAt: 'number', ...PAIR },
  testRows: { id: 'string', 'content.rows': 'object' },
  measurements: { subjectId: 'string', 'evaluation.rows': 'object' },
  grades: { subjectId: 'string', index: 'number', text: 'string', marks: 'object' },
  preferences: { pair: 'string', 'preference.difference': 'object' },
  templates: { pair: 'string', key: 'string', 'change.template': 'object' },
  adjustments: { pair: 'string', rules: 'object' },
  remoteEngines: { name: 'string', kind: 'string', url: 'string' },
};

/** An original goes before its record, in lines of Base64 of this many bytes. */
const PIECE_BYTES = 3 << 16;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 4096)
    binary += String.fromCharCode.apply(null, bytes.subarray(at, at + 4096) as unknown as number[]);
  return btoa(binary);
}

function fromBase64(text: string): Blob {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Blob([bytes]);
}

/** Takes batches without waiting, so that they can all be read in one transaction. */
export class BackupWriter {
  private readonly parts: (Blob | RecordOf<'originals'>)[];

  constructor(header: Header) {
    this.parts = [lineOf({ format: FORMAT, version: BACKUP_VERSION, database: database.verno, ...header })];
  }

  add(batch: Batch): void {
    if (batch.table === 'originals') this.parts.push(...batch.records);
    else if (batch.records.length > 0) this.parts.push(lineOf(batch));
  }

  finish(report: (share: number) => void): Promise<Blob> {
    return packLines(this.lines(report));
  }

  private async *lines(report: (share: number) => void): AsyncGenerator<Blob> {
    let count = 0;
    for (const [done, part] of this.parts.entries()) {
      report(done / this.parts.length);
      if (part instanceof Blob) yield part;
      else {
        const { bytes, ...original } = part;
        for (let at = 0; at < bytes.size; at += PIECE_BYTES, count++)
          yield lineOf({ bytes: toBase64(new Uint8Array(await bytes.slice(at, at + PIECE_BYTES).arrayBuffer())) });
        yield lineOf({ table: 'originals', records: [original] });
      }
      count++;
    }
    yield lineOf({ end: count });
  }
}

type Line = Partial<Record<string, unknown>>;

const newer = (): InputError =>
  new InputError('A newer Chartwalk made this backup. Nothing was changed. Update Chartwalk to restore it.');

function checkHeader({ version, database: schema, madeAt, settings }: Line): Header {
  if (Number(version) > BACKUP_VERSION || Number(schema) > database.verno) throw newer();
  if (typeof version !== 'number' || typeof madeAt !== 'number' || isNaN(new Date(madeAt).getTime()) || !settings)
    throw damaged('its header is incomplete');
  const known = Object.entries(settings).filter(([key, value]) => isSetting(key) && typeof value === 'string');
  return { madeAt, settings: Object.fromEntries(known) };
}

function checkBatch({ table, records }: Line, number: number): Batch {
  if (typeof table !== 'string' || !Array.isArray(records)) throw damaged(`line ${number} holds no records`);
  if (!Object.hasOwn(FIELDS, table) || records.some((record) => record && isNewer(record))) throw newer();
  for (const [path, type] of Object.entries(FIELDS[table as TableName])) {
    const [outer, inner] = path.split('.');
    for (const record of records) {
      const value: unknown = inner ? record?.[outer]?.[inner] : record?.[outer];
      if (value === null || typeof value !== type) throw damaged(`a record in line ${number} has no ${path}`);
    }
  }
  return { table, records } as Batch;
}

/** The header, then the batches. Only when it has run to its end is the file known to be whole. */
export async function* readBackup(file: Blob, report: (share: number) => void): AsyncGenerator<Header | Batch> {
  let pieces: Blob[] = [];
  let number = 0;
  let ended = false;
  for await (const value of readLines(file, `{"format":"${FORMAT}"`, report)) {
    const line = Object(value) as Line;
    number++;
    if (ended) throw damaged('it goes on after its end');
    if (number === 1) yield checkHeader(line);
    else if ('end' in line) {
      if (line.end !== number - 1) throw damaged('lines are missing or repeated');
      ended = true;
    } else if (typeof line.bytes === 'string') {
      try {
        pieces.push(fromBase64(line.bytes));
      } catch {
        throw damaged(`line ${number} cannot be read`);
      }
    } else {
      const batch = checkBatch(line, number);
      if (batch.table === 'originals') for (const original of batch.records) original.bytes = new Blob(pieces);
      pieces = [];
      yield batch;
    }
  }
  if (!ended) throw damaged('it is cut off');
}
