import { InputError } from '../text/input-error.ts';
import { binaryFileError, looksBinary, rejectKnownBinary } from './binary.ts';
import { likelyCodePages, tryDecoding } from './code-pages.ts';

export interface DecodedText {
  text: string;
  /** Its label in the Encoding Standard, such as `utf-16le`. */
  encoding: string;
}

const BYTE_ORDER_MARKS: readonly [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

export const markedEncoding = (bytes: Uint8Array): string | undefined =>
  BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** NFC with `\n` for line ends, without byte-order marks (joined files have several) or the end mark of DOS. */
export const cleanText = (text: string): string =>
  (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replaceAll('\ufeff', '')
    .replace(/\r\r\n|\r\n?|[\x85\u2028\u2029]/g, '\n')
    .normalize('NFC');

export function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codePoints = Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, littleEndian));
  if (bytes.length % 4 || codePoints.some((codePoint) => codePoint > 0x10ffff)) return undefined;
  return codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
}

function readings(bytes: Uint8Array, encodings: readonly string[]): DecodedText[] {
  return encodings.flatMap((encoding) => {
    const text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes, encoding.endsWith('le'))
      : tryDecoding(bytes, encoding);
    return text === undefined ? [] : [{ text, encoding }];
  });
}

/** In the wrong byte order, or in a file that is not text, spaces and stops vanish and unassigned characters appear. */
export function unmarkedUtf16(bytes: Uint8Array): DecodedText | undefined {
  const familiar = ({ text }: DecodedText): number => count(text, /[\s -~。，]/g);
  return readings(bytes, ['utf-16le', 'utf-16be'])
    .filter(({ text }) => !looksBinary(text) && count(text, /[\p{Cn}\p{Co}]/gu) <= text.length / 100)
    .sort((a, b) => familiar(b) - familiar(a))[0];
}

/** Whether a lenient reading shows UTF-8 with flaws, as opposed to a legacy code page. */
export const isMostlyUtf8 = (text: string): boolean => count(text, /[^\p{ASCII}\ufffd]/gu) >= count(text, /\ufffd/g);

/** `text` is a lenient reading that starts on `firstLine`. */
export function damagedTextError(text: string, encoding = 'utf-8', firstLine = 1): InputError {
  const line = count(text.slice(0, text.indexOf('\ufffd')), /\n/g) + firstLine;
  return new InputError(
    `The file is ${encoding.toUpperCase()}, but line ${line} is damaged or in another encoding. Save it again as UTF-8.`,
  );
}

function decodeBytes(bytes: Uint8Array, language: string | undefined): DecodedText | undefined {
  const marked = markedEncoding(bytes);
  if (marked && marked !== 'utf-8') {
    const [decoded] = readings(bytes, [marked]);
    if (!decoded) throw new InputError(`The file is ${marked.toUpperCase()}, but it is damaged or cut short.`);
    return decoded;
  }
  if (bytes.includes(0)) return unmarkedUtf16(bytes);

  const [utf8] = readings(bytes, ['utf-8']);
  if (utf8) return utf8;
  const lenient = new TextDecoder().decode(bytes);
  if (looksBinary(lenient)) return undefined;
  if (marked || isMostlyUtf8(lenient)) throw damagedTextError(lenient);
  for (const encoding of likelyCodePages(bytes, language)) {
    const [decoded] = readings(bytes, [encoding]);
    if (decoded) return decoded;
  }
  return undefined;
}

/** Reads a text file in any common encoding. The text's language, if known, helps to choose a legacy code page. */
export function decodeExactly(bytes: Uint8Array, language?: string): DecodedText {
  rejectKnownBinary(bytes);
  const decoded = decodeBytes(bytes, language);
  if (!decoded || looksBinary(decoded.text)) throw binaryFileError();
  return decoded;
}

/** The same, with the text cleaned. */
export function decodeText(bytes: Uint8Array, language?: string): DecodedText {
  const { text, encoding } = decodeExactly(bytes, language);
  return { text: cleanText(text), encoding };
}

/** Pasted text and a file's bytes, brought to one form. */
export const readText = (input: string | Uint8Array, language?: string): string =>
  typeof input === 'string' ? cleanText(input) : decodeText(input, language).text;
