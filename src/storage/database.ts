import { Dexie, type Table } from 'dexie';
import type { Preference } from '../translator/types.ts';
import type { Project, Row } from './records.ts';

export type StoredRow = Row & { projectId: string };

export const database = new Dexie('chartwalk') as Dexie & {
  projects: Table<Project, string>;
  rows: Table<StoredRow, [string, number]>;
  preferences: Table<{ id?: number; pair: string; preference: Preference }, number>;
};

database.version(1).stores({ projects: 'id, updatedAt', rows: '[projectId+index]', preferences: '++id, pair' });
