import { InputError } from '../text/input-error.ts';

const AS_TEXT = 'Save it as plain text (TXT), or copy its text and paste it.';
const AS_TABLE = 'Save it as tab-separated text (TSV).';

/** Tried in order against the start of the file, read a byte a character. */
const SIGNATURES: readonly { pattern: RegExp; kind: string; remedy: string }[] = [
  {
    pattern: /^%PDF-\d/,
    kind: 'a PDF file',
    remedy: 'Ask for the original document, convert it to DOCX, or copy its text and paste it.',
  },
  { pattern: /^\{\\rtf/, kind: 'a Rich Text (RTF) document', remedy: 'Save it from Word as DOCX.' },
  { pattern: /^PK[^]\p{Cc}[^]*(?:xl\/|opendocument\.spreadsheet)/u, kind: 'a spreadsheet', remedy: AS_TABLE },
  { pattern: /^PK[^]\p{Cc}[^]*(?:word\/|opendocument\.text)/u, kind: 'a word processor document', remedy: AS_TEXT },
  { pattern: /^PK[^]\p{Cc}/u, kind: 'a ZIP archive or an Office document', remedy: 'Unpack it, or save it as TXT.' },
  { pattern: /^\xd0\xcf[^]\xe0/, kind: 'an old Word or Excel file', remedy: 'Save it as TXT or TSV.' },
  {
    pattern: /^(?:[^]\x8b\p{Cc}|7z\xbc\xaf|\xfd7zXZ|Rar!\p{Cc})/u,
    kind: 'a compressed file',
    remedy: 'Unpack it first.',
  },
  { pattern: /^SQLite format 3\0/, kind: 'a database, such as a Trados memory', remedy: 'Export it as text.' },
  {
    pattern: /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|RIFF[^]{4}WEBP)/,
    kind: 'an image',
    remedy: 'Get its text with an OCR program, and paste that.',
  },
];
const SNIFFED_BYTES = 8192;

/** The start of a file, a byte a character. */
export const sniff = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));

export function knownBinary(bytes: Uint8Array): { kind: string; remedy: string } | undefined {
  const start = sniff(bytes);
  return SIGNATURES.find(({ pattern }) => pattern.test(start));
}

/** Throws an InputError if the bytes open as a well-known kind of file that is not plain text. */
export function rejectKnownBinary(bytes: Uint8Array): void {
  const match = knownBinary(bytes);
  if (match) throw new InputError(`This is ${match.kind}: a binary file, not plain text. ${match.remedy}`);
}

/** A stray control character is common in text that came out of other programs; a NUL or many are not. */
export function looksBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\s\x85]/gu)?.length ?? 0;
  return text.includes('\0') || controls > Math.max(2, text.length / 50);
}

export const binaryFileError = (): InputError =>
  new InputError(`This is a binary file, not text: it holds NUL or other control bytes. ${AS_TEXT}`);
