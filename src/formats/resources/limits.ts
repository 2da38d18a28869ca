import { InputError } from '../../text/input-error.ts';

const MB = 1_000_000;

export const LIMITS = {
  fileBytes: 4000 * MB,
  /** A workbook is held whole, since a ZIP archive keeps its directory at the end. */
  workbookBytes: 200 * MB,
  unpackedBytes: 600 * MB,
  /** Of one unit with its markup, or of one row. */
  unitCharacters: 5_000_000,
  nesting: 100,
  listedSkips: 500,
} as const;

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit) {
    throw new InputError(`${what} is larger than the limit of ${limit / MB} MB. Export it in several parts.`);
  }
}
