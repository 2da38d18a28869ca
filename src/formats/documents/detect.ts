// Finds a file's format from its content first, and from its name where the content leaves it open.
import { InputError } from '../../text/input-error.ts';
import { sniff } from '../binary.ts';
import { markedEncoding } from '../decode.ts';
import { isZip } from '../resources/xlsx.ts';
import type { DocumentFormat } from './types.ts';

/** Any format but plain text and tables, which `readDocument` tells apart. */
export type PatchedFormat = Exclude<DocumentFormat, 'txt' | 'tsv'>;

const HEAD_BYTES = 65_536;
const PROLOG = /^(?:\s|<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE(?!\s+html)[^>[]*(?:\[[^\]]*\])?\s*>)*/i;

const BY_NAME: readonly [RegExp, PatchedFormat][] = [
  [/\.(?:doc[xm]|dot[xm])$/i, 'docx'],
  [/\.(?:t?xlf|\w*xliff)$/i, 'xliff'],
  [/\.pot?$/i, 'po'],
  [/\.(?:x?html?|xht)$/i, 'html'],
  [/\.(?:md|mkd|mdown|markdown)$/i, 'markdown'],
  [/\.srt$/i, 'srt'],
  [/\.vtt$/i, 'vtt'],
];
const BY_CONTENT: readonly [RegExp, PatchedFormat][] = [
  [/^<(?:[\w.-]+:)?xliff[\s>]/, 'xliff'],
  [/^WEBVTT(?:\s|$)/, 'vtt'],
  [/^\d+[ \t]*[\r\n]+\s*\d+:\d+:\d+[,.]\d+\s*-->/, 'srt'],
  [/^(?:#[^\n\r]*[\r\n]\s*)*(?:msgctxt|msgid)\s*"/, 'po'],
  [/^<(?:!DOCTYPE\s+html|html|head|body)[\s>]/i, 'html'],
];
const RESOURCE = 'Import it under Resources, or give it to --memory or --glossary.';
const MISTAKES: readonly [RegExp, string][] = [
  [/^<tmx[\s>]/i, `This is a translation memory (TMX), not a document. ${RESOURCE}`],
  [/^<(?:martif|tbx|TEI)[\s>]/i, `This is a term base, not a document. ${RESOURCE}`],
  [/^<(?:w:wordDocument|pkg:package)[\s>]/, 'This is a Word XML document. Save it from Word as DOCX.'],
  [
    /^<TRADOStag[\s>]/,
    'This is a Trados TTX file. Open it in Trados Studio, and take the SDLXLIFF file that it makes.',
  ],
];
const PACKAGE =
  'This is a Trados or memoQ package. Unpack it as a ZIP archive, and open the SDLXLIFF or MQXLIFF files inside.';
const utf16 = (text: string): string => [...text].join('\0');

function refuseBinary(bytes: Uint8Array, name: string): void {
  const start = sniff(bytes);
  if (/\.(?:sdlppx|sdlrpx|wsxz|mqout|mqxlz)$/i.test(name) && isZip(bytes)) throw new InputError(PACKAGE);
  if (/^SQLite format 3\0|^[^]{4}Standard (?:Jet|ACE) DB/.test(start))
    throw new InputError(
      `This is a database, such as a Trados memory or term base. Export it as TMX or TBX. ${RESOURCE}`,
    );
  if (/^(?:\xde[^]{2}\x95|\x95[^]{2}\xde)/.test(start) && bytes.includes(0))
    throw new InputError('This is a compiled gettext file (MO). Ask for the PO file, or make one with msgunfmt.');
  if (!/^\xd0\xcf[^]\xe0/.test(start)) return;
  // Office wraps an encrypted DOCX in the container of the old formats.
  const directory = start + sniff(bytes.subarray(-8192));
  if (directory.includes(utf16('EncryptedPackage')) || /\.docx$/i.test(name))
    throw new InputError(
      'This Word file has a password, or is an old DOC file. Open it in Word, remove any password, and save it as DOCX.',
    );
  if (!/\.(?:xls|ppt)$/i.test(name))
    throw new InputError('This is an old Word file (DOC), a binary format. Save it from Word as DOCX.');
}

function headOf(bytes: Uint8Array): string {
  const wide = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : 'utf-8';
  const encoding = markedEncoding(bytes)?.replace('32', '16') ?? wide;
  return new TextDecoder(encoding).decode(bytes.subarray(0, HEAD_BYTES)).replace(/[\0\ufeff]/g, '');
}

/** What the content alone says. It never refuses a file. */
function formatOfContent(bytes: Uint8Array): PatchedFormat | undefined {
  const head = headOf(bytes).replace(PROLOG, '');
  return BY_CONTENT.find(([pattern]) => pattern.test(head))?.[1];
}

const formatOfName = (name: string): PatchedFormat | undefined => BY_NAME.find(([pattern]) => pattern.test(name))?.[1];

/** Tells, from a file's start, a document that is patched from a memory, a term base or plain text. */
export function isDocument(head: Uint8Array, name: string): boolean {
  if (isZip(head))
    return (
      /word\//.test(sniff(head)) || !(/xl\//.test(sniff(head)) || /\.(?:xls[xm]|ods|zip|tmx|tbx|csv|tsv)$/i.test(name))
    );
  if (MISTAKES.slice(0, 2).some(([pattern]) => pattern.test(headOf(head).replace(PROLOG, '')))) return false;
  // A web page under a memory's name is a failed download.
  if (formatOfContent(head) === 'html' && /\.(?:tmx|tbx|tei)$/i.test(name)) return false;
  return (formatOfContent(head) ?? formatOfName(name)) !== undefined || /\.(?:doc|pdf|rtf|mo)$/i.test(name);
}

/** Undefined for plain text and tables. A likely mistake is refused with its remedy. */
export function detectFormat(bytes: Uint8Array, name: string): PatchedFormat | undefined {
  refuseBinary(bytes, name);
  if (isZip(bytes)) return 'docx';
  const [named, found] = [formatOfName(name), formatOfContent(bytes)];
  // Markdown may open with HTML, or with headings that look like a PO file's comments.
  if (found) return named === 'markdown' && found === 'html' ? named : found;
  const head = headOf(bytes);
  const mistake = MISTAKES.find(([pattern]) => pattern.test(head.replace(PROLOG, '')))?.[1];
  if (mistake) throw new InputError(mistake);
  if (!named && (/\.(?:xml|tmx|tbx)$/i.test(name) || /^\s*<\?xml\s/.test(head)))
    throw new InputError('This XML file is not XLIFF or XHTML. Convert it to XLIFF with the tool that made it.');
  if (named !== 'docx') return named;
  if (bytes.length === 0) throw new InputError('The file is empty. Copy or save it again.');
  if (name.includes('~$'))
    throw new InputError('This is the lock file that Word keeps beside an open document. Choose the document itself.');
  // Plain text or RTF under a Word name is read, or refused, as what it is.
  return undefined;
}
