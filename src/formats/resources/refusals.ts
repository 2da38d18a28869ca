// What people bring in place of a memory or a term base, and what they should do.
import { InputError } from '../../text/input-error.ts';
import { knownBinary, sniff } from '../binary.ts';

export const ACCEPTED = 'Memories and terms are read from TMX, TBX, TEI, CSV, TSV and XLSX files.';

/** Text without two columns. It may still be a document. */
export class NoColumnsError extends InputError {}

const BINARY: readonly [RegExp, string][] = [
  [/^SQLite format 3\0/, 'This is a database, such as a Trados memory (SDLTM). Export it as TMX.'],
  [/^[^]{4}Standard (?:Jet|ACE) DB/, 'This is a database, such as a MultiTerm term base (SDLTB). Export it as TBX.'],
  [/^\xd0\xcf[^]\xe0/, 'This is an old or password-protected Office file. Save it as XLSX or CSV, with no password.'],
  [/^PK[^]*opendocument\.spreadsheet/, 'This is an OpenDocument spreadsheet. Save it as XLSX or CSV.'],
];
const TEXT: readonly [RegExp, string][] = [
  [/^\s*<(?:RTF Preamble|TrU)>/, "This is a text export of Trados Translator's Workbench. Export the memory as TMX."],
  [/^%\d{8}~\d{6}\t/, 'This is a Wordfast memory. Export it as TMX.'],
  [/^msgid "[^]*^msgstr/m, 'This is a gettext PO file. Convert it to TMX, for example with po2tmx.'],
];

/** Throws an InputError if the bytes open as a well-known binary file. The caller has ruled out a workbook. */
export function refuseBinary(bytes: Uint8Array): void {
  const start = sniff(bytes);
  const message = BINARY.find(([pattern]) => pattern.test(start))?.[1];
  if (message) throw new InputError(message);
  const kind = knownBinary(bytes)?.kind;
  if (!kind) return;
  throw new InputError(`This is ${kind}. ${/ZIP|compressed/.test(kind) ? 'Unpack it first. ' : ''}${ACCEPTED}`);
}

export function refuseOtherText(head: string): void {
  const start = head.slice(0, 4096);
  const message = TEXT.find(([pattern]) => pattern.test(start))?.[1];
  if (message) throw new InputError(message);
}
