// Plain text and tables need no original: their rows hold all that an export writes.
import { plainSegment } from '../../text/segment.ts';
import type { TextDocument } from '../text-document.ts';
import type { SourceRow, UnitRow } from './rows.ts';

/** A line break ends a unit. */
export function plainRows({ rows, gaps }: TextDocument, file: number): UnitRow[] {
  let unit = 0;
  return rows.map((row, at) => {
    if (at > 0 && gaps[at].includes('\n')) unit++;
    const after = at === rows.length - 1 && gaps[at + 1];
    const around = {
      ...(gaps[at] && { before: plainSegment(gaps[at]) }),
      ...(after && { after: plainSegment(after) }),
    };
    return { ...row, place: { file, unit, ...around } };
  });
}

/** The rows of any files as running text. Where the format has no line breaks of its own, each unit gets one. */
export function asPlainText(
  rows: readonly (SourceRow & { reference?: string })[],
  isPlain: (file: number) => boolean,
): TextDocument {
  const gaps = rows.map(({ place }, at) => {
    const last = rows[at - 1]?.place;
    if (last && last.file !== place.file) return '\n\n';
    const opensUnit = last?.unit !== place.unit;
    return isPlain(place.file) || !opensUnit ? (place.before?.text ?? '') : last ? '\n' : '';
  });
  const end = rows.at(-1)?.place;
  gaps.push(end && isPlain(end.file) ? (end.after?.text ?? '') : '\n');
  return { format: 'txt', rows: rows.map(({ source, reference }) => ({ source, reference })), gaps };
}
