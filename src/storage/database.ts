import { Dexie, type Table } from 'dexie';
import type { Adjustments } from '../chart/chart.ts';
import type { TemplateChange } from '../engines/templates/template.ts';
import type { TestSet } from '../formats/test-set.ts';
import type { Preference } from '../translator/types.ts';
import type { Grade, Measurement, TestSetInfo } from './measuring.ts';
import type { Block, BuiltPart, Original, Project, RemoteEngine, Resource, Row } from './records.ts';

export type StoredRow = Row & { projectId: string };

export const database = new Dexie('chartwalk') as Dexie & {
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
