import { repairLikeDraft } from '../../chart/tag-placement.ts';
import { isUntouched, type Knowledge, type Row } from '../../storage/records.ts';
import type { Tag } from '../../text/segment.ts';

/**
 * A confirmation or a pick, which outdates the untouched drafts after its row. A list of them rises in both row and number:
 * one that a later confirmation further up has made redundant is left out. So confirming rewrites no other row.
 */
export interface Lesson {
  row: number;
  number: number;
}

export const lessonCount = (lessons: readonly Lesson[]): number => lessons.at(-1)?.number ?? 0;

export const withLesson = (lessons: readonly Lesson[], lesson: Lesson): Lesson[] => [
  ...lessons.filter(({ row }) => row < lesson.row),
  lesson,
];

export function lessonsOf(rows: readonly Row[]): Lesson[] {
  const lessons: Lesson[] = [];
  for (const { index, lesson = 0 } of rows)
    if (lesson > lessonCount(lessons)) lessons.push({ row: index, number: lesson });
  return lessons;
}

/** Whether a draft should be made again, because the resources have changed or a row above it taught something. */
export function isOutdated(now: { basis: string | undefined; lessons: readonly Lesson[] }, row: Row): boolean {
  if (!row.knew || row.draft === undefined || !isUntouched(row)) return false;
  if (now.basis !== undefined && now.basis !== row.knew.basis) return true;
  return row.knew.lessons < (now.lessons.findLast((lesson) => lesson.row < row.index)?.number ?? 0);
}

/** Gives a confirmed translation to the untouched repetitions of its source, above it as well as below. */
export function propagate(rows: readonly Row[], { source, target }: Row, knew: Knowledge): readonly Row[] {
  if (!target?.text.trim()) return rows;
  const tags = JSON.stringify(source.tags);
  const phrases = target.phrases.map((phrase) => ({ ...phrase, engine: 'match', typed: false, pinned: false }));
  const tagsFor = (row: Row): Tag[] => repairLikeDraft(source, target, row.target ?? source);
  return rows.map((row) =>
    row.source.text === source.text &&
    isUntouched(row) &&
    !row.brief?.locked &&
    JSON.stringify(row.source.tags) === tags
      ? { ...row, draft: target.text, target: { ...target, tags: tagsFor(row), phrases }, knew }
      : row,
  );
}
