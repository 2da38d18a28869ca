import { isPlain, isUntouched, type Project, type Row } from '../../storage/records.ts';
import type { Segment } from '../../text/segment.ts';
import type { ExportedRow } from '../../worker/jobs.ts';
import { finishedText, shownTarget } from '../editing/document.ts';

/** What an export puts in a row's place. Undefined where the client's file keeps what it has. */
export function exportedTarget(project: Project, row: Row, confirmedOnly = false): Segment | undefined {
  if (confirmedOnly && !row.confirmed) return undefined;
  if (project.startsEmpty && isUntouched(row) && !isPlain(project.files[row.place.file])) return undefined;
  const target = shownTarget(project, row);
  if (!target) return undefined;
  const text = finishedText(target);
  return { text, tags: target.tags.map((tag) => ({ ...tag, at: Math.min(tag.at, text.length) })) };
}

export const exportedRows = (project: Project, rows: readonly Row[], confirmedOnly = false): ExportedRow[] =>
  rows.map((row) => ({
    source: row.source,
    place: row.place,
    target: exportedTarget(project, row, confirmedOnly),
    confirmed: row.confirmed,
    locked: row.brief?.locked,
    notes: [...(row.brief?.notes ?? []), ...(row.note ? [row.note] : [])],
  }));

/** The rows whose target an export would write. One that came with the file and was not edited stays as it came. */
export const isWritten = ({ brief, given, effort }: Row): boolean =>
  !brief?.locked && !(given && effort.keys + effort.picks === 0);
