// Menus are most of a row's size. In a long project, a draft far from the screen is kept as its text alone, and is
// drafted again as it comes near.
import { isUntouched, type Row } from '../../storage/records.ts';

const LONG_PROJECT_ROWS = 2000;

export const isLong = (rows: readonly Row[]): boolean => rows.length > LONG_PROJECT_ROWS;

export const lacksMenus = (row: Row): boolean => row.knew?.bare === true && isUntouched(row);

/** The same row if it holds any work, or has no menus to lose. */
export function withoutMenus(row: Row): Row {
  const { target, knew } = row;
  if (!target || !knew || !isUntouched(row) || target.phrases.length === 0) return row;
  return { ...row, target: { ...target, phrases: [] }, knew: { ...knew, bare: true } };
}
