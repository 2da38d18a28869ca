// Which checks apply to a row, given how far the translator has come with it.
import { checkConsistency, rivalVersions, type Version } from '../../metrics/checks/consistency.ts';
import { checkSegment, termWarning } from '../../metrics/checks/segment.ts';
import type { Warning } from '../../metrics/checks/warning.ts';
import { isUntouched, type Project, type Row } from '../../storage/records.ts';
import type { Term } from '../../text/bitext.ts';
import { plainSegment, type Segment } from '../../text/segment.ts';
import { finishedText, shownTarget } from '../editing/document.ts';

export function checkedTarget(project: Project, row: Row): Segment {
  const target = shownTarget(project, row);
  return target ? { text: finishedText(target), tags: target.tags } : plainSegment('');
}

/** Another context, such as a message's or a plural form, may rightly have another translation. */
const twinKey = ({ source, brief }: Row): string => `${brief?.context ?? ''}\n${source.text}`;

/** For each row whose source is repeated, the indexes of all the rows that have it. */
export function findTwins(rows: readonly Row[]): Map<number, number[]> {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const key = twinKey(row);
    if (!groups.get(key)?.push(row.index)) groups.set(key, [row.index]);
  }
  const twins = new Map<number, number[]>();
  for (const group of groups.values()) if (group.length > 1) for (const index of group) twins.set(index, group);
  return twins;
}

export const rivalsAmong = (rows: readonly Row[], twins: readonly number[]): Version[] =>
  rivalVersions(
    twins.flatMap((index) => {
      const { target } = rows[index];
      return target?.text.trim() && !isUntouched(rows[index]) ? { index, text: target.text } : [];
    }),
  );

/** Dismissed warnings are among them. An untouched draft has only hard faults, and being empty or a copy. */
export function checkRow(
  project: Project,
  row: Row,
  termFaults: readonly Term[][],
  rivals: readonly Version[],
): Warning[] {
  if (row.brief?.locked) return [];
  const target = checkedTarget(project, row);
  const warnings = checkSegment(row.source, target, project.pair, row.brief?.cue);
  if (!target.text.trim()) return warnings;
  warnings.push(...termFaults.map(termWarning), ...checkConsistency(target.text, rivals));
  return isUntouched(row) ? warnings.filter(({ hard, kind }) => hard || kind === 'untranslated') : warnings;
}

export const isDismissed = (row: Row, { key }: Warning): boolean => row.dismissed?.includes(key) ?? false;

export function withDismissal(row: Row, { key }: Warning, dismissed: boolean): Row {
  const keys = [...(row.dismissed ?? []).filter((other) => other !== key), ...(dismissed ? [key] : [])];
  return { ...row, dismissed: keys.length > 0 ? keys : undefined };
}
