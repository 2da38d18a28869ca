// Test sets, and what was measured and graded on them or on a project. Either is a "subject".
import type { TestSet } from '../formats/test-set.ts';
import type { Marks } from '../metrics/grades.ts';
import type { Evaluation } from '../translator/evaluation/tally.ts';
import type { LanguagePair } from '../translator/types.ts';
import { database } from './database.ts';
import { newId } from './ids.ts';

/** Its rows are in a table of their own, so that the list reads none. */
export interface TestSetInfo {
  id: string;
  name: string;
  pair: LanguagePair;
  segments: number;
  addedAt: number;
  /** Present while it waits among the recently deleted. */
  deletedAt?: number;
}

export interface DraftResult {
  text: string;
  /** An index into the segment's references. */
  nearest: number;
  cost: number;
  fromNothing: number;
  costWithMenus: number;
  typeAheadKeys: number;
}

/** What a confirmed segment really took, beside the computed cost from its first draft to its confirmed text. */
export interface RealEffort {
  keys: number;
  picks: number;
  cost: number;
}

export interface SegmentResult {
  /** Its row in the project or the test set, from 0. */
  index: number;
  source: string;
  references: readonly string[];
  /** One for each row of the evaluation. */
  drafts: DraftResult[];
  real?: RealEffort;
}

/** A subject's latest run. */
export interface Measurement {
  subjectId: string;
  measuredAt: number;
  /** More than the evaluation's segments if the run was stopped early. */
  planned: number;
  evaluation: Evaluation;
  segments: SegmentResult[];
}

/** A grade belongs to a text, not to a system: it serves every system and every run that gives that text. */
export interface Grade {
  subjectId: string;
  index: number;
  text: string;
  marks: Marks;
}

export const listTestSets = (): Promise<TestSetInfo[]> =>
  database.testSets
    .orderBy('addedAt')
    .reverse()
    .filter(({ deletedAt }) => !deletedAt)
    .toArray();

export async function addTestSet(name: string, pair: LanguagePair, content: TestSet): Promise<TestSetInfo> {
  const info = { id: newId(), name, pair, segments: content.rows.length, addedAt: Date.now() };
  await database.transaction('rw', database.testSets, database.testRows, async () => {
    await database.testSets.add(info);
    await database.testRows.add({ id: info.id, content });
  });
  return info;
}

export const readTestRows = async (id: string): Promise<TestSet | undefined> =>
  (await database.testRows.get(id))?.content;

export const readMeasurement = async (subjectId: string): Promise<Measurement | null> =>
  (await database.measurements.get(subjectId)) ?? null;

export const saveMeasurement = (measurement: Measurement): Promise<unknown> => database.measurements.put(measurement);

export const readGrades = (subjectId: string): Promise<Grade[]> => database.grades.where({ subjectId }).toArray();

/** Keeps the marks that the text has on other scales. */
export const saveGrade = (grade: Grade): Promise<unknown> =>
  database.transaction('rw', database.grades, async () => {
    const before = await database.grades.get([grade.subjectId, grade.index, grade.text]);
    await database.grades.put({ ...grade, marks: { ...before?.marks, ...grade.marks } });
  });

/** All that this file keeps of a subject. */
export function deleteMeasuring(subjectId: string): Promise<void> {
  const { testSets, testRows, measurements, grades } = database;
  return database.transaction('rw', [testSets, testRows, measurements, grades], async () => {
    for (const table of [testSets, testRows, measurements]) await table.delete(subjectId);
    await grades.where({ subjectId }).delete();
  });
}
