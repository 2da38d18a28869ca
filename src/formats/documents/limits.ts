import { InputError } from '../../text/input-error.ts';

const MB = 1_000_000;

export const DOCUMENT_LIMITS = {
  fileBytes: 500 * MB,
  /** Of a file that is all text, or of the text parts of an archive together, unpacked. */
  textBytes: 200 * MB,
  nesting: 100,
} as const;

export function checkDocumentSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit) throw new InputError(`${what} is larger than the limit of ${limit / MB} MB. Split the document.`);
}
