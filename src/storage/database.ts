import { Dexie, type Table } from 'dexie';
import type { Project, Row } from './records.ts';

export type StoredRow = Row & { projectId: string };

export const database = new Dexie('chartwalk') as Dexie & {
  projects: Table<Project, string>;
  rows: Table<StoredRow, [string, number]>;
};

database.version(1).stores({ projects: 'id, updatedAt', rows: '[projectId+index]' });
