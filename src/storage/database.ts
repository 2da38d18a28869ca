import { Dexie, type Table } from 'dexie';
import type { Adjustments } from '../chart/chart.ts';
import type { TemplateChange } from '../engines/templates/template.ts';
import type { TestSet } from '../formats/test-set.ts';
import { InputError } from '../text/input-error.ts';
import type { Preference } from '../translator/types.ts';
import type { Grade, Measurement, TestSetInfo } from './measuring.ts';
import type { Block, BuiltPart, Original, Project, RemoteEngine, Resource, Row } from './records.ts';

export type StoredRow = Row & { projectId: string };

export class NewerDatabase extends InputError {
  constructor() {
    super('A newer Chartwalk has stored work in this browser. Nothing was changed. Update Chartwalk to open it.');
  }
}

/** The browser's number is ten times Dexie's, plus one for each time that Dexie added a missing table. */
function checkVersion(browserVersion = 0): void {
  if (Math.floor(browserVersion / 10) > database.verno) throw new NewerDatabase();
}

// Dexie opens a newer database without complaint, and even adds the tables that it misses there, by opening it again
// with a higher number. This stops that second opening, and the `ready` handler below stops everything else.
const factory = Dexie.dependencies.indexedDB && {
  open(name: string, version?: number): IDBOpenDBRequest {
    checkVersion(version);
    return version ? indexedDB.open(name, version) : indexedDB.open(name);
  },
  deleteDatabase: (name: string) => indexedDB.deleteDatabase(name),
  cmp: (a: unknown, b: unknown) => indexedDB.cmp(a, b),
  // Without it, Dexie keeps a list of databases in a database of its own.
  databases: () => indexedDB.databases?.() ?? Promise.resolve([]),
};

export const database = new Dexie('chartwalk', { indexedDB: factory }) as Dexie & {
  projects: Table<Project, string>;
  rows: Table<StoredRow, [string, number]>;
  originals: Table<Original, [string, number]>;
  preferences: Table<{ id?: number; pair: string; preference: Preference }, number>;
  resources: Table<Resource, string>;
  blocks: Table<Block, [string, string]>;
  built: Table<BuiltPart, [string, string]>;
  testSets: Table<TestSetInfo, string>;
  testRows: Table<{ id: string; content: TestSet }, string>;
  measurements: Table<Measurement, string>;
  grades: Table<Grade, [string, number, string]>;
  remoteEngines: Table<RemoteEngine, string>;
  serviceKeys: Table<{ service: string; key: string }, string>;
  templates: Table<{ pair: string; key: string; change: TemplateChange }, [string, string]>;
  adjustments: Table<{ pair: string; rules: Adjustments }, string>;
  imports: Table<{ id: string; startedAt: number }, string>;
};

database.version(1).stores({
  projects: 'id, updatedAt',
  rows: '[projectId+index]',
  preferences: '++id, pair',
  resources: 'id',
  blocks: '[resourceId+key]',
  built: '[resourceId+key]',
  testSets: 'id, addedAt',
  testRows: 'id',
  measurements: 'subjectId',
  grades: '[subjectId+index+text], subjectId',
  imports: 'id',
});
// Projects of format 1 are migrated as they are opened.
database.version(2).stores({
  originals: '[projectId+file], projectId',
  remoteEngines: 'name',
  serviceKeys: 'service',
  templates: '[pair+key], pair',
  adjustments: 'pair',
});

database.on('ready', () => checkVersion(database.backendDB().version), true);
