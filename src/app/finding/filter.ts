import { isUntouched, type Row } from '../../storage/records.ts';
import type { Segment } from '../../text/segment.ts';
import { shownTarget } from '../editing/document.ts';
import type { EditorState } from '../editing/store.ts';

type Test = (row: Row) => boolean;

const isLocked: Test = ({ brief }) => Boolean(brief?.locked);

function repeatedIn(rows: readonly Row[]): Test {
  const counts = new Map<string, number>();
  for (const { source } of rows) counts.set(source.text, (counts.get(source.text) ?? 0) + 1);
  return ({ source }) => counts.get(source.text)! > 1;
}

export const STATES = {
  all: { label: 'All segments', test: () => () => true },
  open: { label: 'Not confirmed', test: () => (row) => !row.confirmed && !isLocked(row) },
  confirmed: { label: 'Confirmed', test: () => (row) => row.confirmed },
  edited: { label: 'Edited', test: () => (row) => !row.confirmed && row.effort.keys + row.effort.picks > 0 },
  untouched: { label: 'Untouched draft', test: () => (row) => isUntouched(row) && !isLocked(row) },
  locked: { label: 'Locked', test: () => isLocked },
  noted: { label: 'With notes', test: () => (row) => Boolean(row.note?.trim() || row.brief?.notes?.length) },
  repeated: { label: 'Repeated', test: repeatedIn },
} satisfies Record<string, { label: string; test: (rows: readonly Row[]) => Test }>;

export const SIDES = { both: 'Source and target', source: 'Source', target: 'Target' };

export interface Filter {
  state: keyof typeof STATES;
  file?: number;
  text: string;
  side: keyof typeof SIDES;
  /** Case and accents count. */
  exact: boolean;
}

export const NO_FILTER: Filter = { state: 'all', text: '', side: 'both', exact: false };

// Only the accents of alphabets go: the marks of Thai or Hindi are vowels.
const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/[\u00a0\u202f]/g, ' ');

const foldedTexts = new WeakMap<Segment, string>();

function folded(segment: Segment): string {
  if (!foldedTexts.has(segment)) foldedTexts.set(segment, fold(segment.text));
  return foldedTexts.get(segment)!;
}

/** The indexes of the rows that pass. Undefined if the filter asks for nothing. */
export function filterRows(
  { project, rows }: Pick<EditorState, 'project' | 'rows'>,
  { state, file, text, side, exact }: Filter,
): number[] | undefined {
  if (state === 'all' && file === undefined && !text) return undefined;
  const hasState: Test = STATES[state].test(rows);
  const wanted = exact ? text.normalize() : fold(text);
  const holds = (segment: Segment | undefined): boolean =>
    segment !== undefined && (exact ? segment.text.normalize() : folded(segment)).includes(wanted);
  const hasText: Test = (row) =>
    !text || (side !== 'target' && holds(row.source)) || (side !== 'source' && holds(shownTarget(project, row)));
  return rows
    .filter((row) => (file === undefined || row.place.file === file) && hasState(row) && hasText(row))
    .map(({ index }) => index);
}
