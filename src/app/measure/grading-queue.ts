import { gradedPieces, type Marks } from '../../metrics/grades.ts';
import { seededRandom, shuffled } from '../../metrics/random.ts';
import type { Report } from './report.ts';

/** A draft to be graded. It does not say whose it is. */
export interface Candidate {
  index: number;
  source: string;
  reference: string;
  text: string;
  marks: Marks;
}

/** Segment by segment, the drafts of these systems in a random order. A text that several gave comes once. */
export function gradingQueue({ bySegment }: Report, systems: readonly number[], seed: number): Candidate[] {
  const random = seededRandom(seed);
  return bySegment.flatMap(({ index, source, references: [reference], drafts }) => {
    const distinct = new Map(systems.map((system) => [drafts[system].text, drafts[system].marks]));
    return shuffled([...distinct], random).map(([text, marks]) => ({ index, source, reference, text, marks }));
  });
}

export const wordCount = (text: string): number => gradedPieces(text).filter(({ isWord }) => isWord).length;
