// Browsers encode only UTF-8. Any other code page is written by reading its decoder backwards.
import { tryDecoding } from './code-pages.ts';

const DOUBLE_BYTE = /^(?:gb|big5|shift_jis|euc-)/;
const tables = new Map<string, Map<string, number[]>>();

function tableOf(encoding: string): Map<string, number[]> {
  let table = tables.get(encoding);
  if (table) return table;
  tables.set(encoding, (table = new Map()));
  const learn = (...bytes: number[]): boolean => {
    const character = tryDecoding(Uint8Array.from(bytes), encoding);
    if (character && !table.has(character)) table.set(character, bytes);
    return character !== undefined;
  };
  for (let lead = 0; lead < 0x100; lead++) {
    if (!learn(lead) && DOUBLE_BYTE.test(encoding)) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return table;
}

function encodeWide(units: ArrayLike<number>, width: 2 | 4, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(width * units.length));
  for (let at = 0; at < units.length; at++)
    view[width === 2 ? 'setUint16' : 'setUint32'](width * at, units[at], littleEndian);
  return new Uint8Array(view.buffer);
}

/** Undefined if the encoding lacks one of the characters. */
export function encodeText(text: string, encoding: string): Uint8Array | undefined {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const littleEndian = encoding.endsWith('le');
  if (encoding.startsWith('utf-16'))
    return encodeWide(
      Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)),
      2,
      littleEndian,
    );
  if (encoding.startsWith('utf-32'))
    return encodeWide(
      Array.from(text, (character) => character.codePointAt(0)!),
      4,
      littleEndian,
    );
  const table = tableOf(encoding);
  const bytes = new Uint8Array(2 * text.length);
  let length = 0;
  for (const character of text) {
    const own = table.get(character);
    if (!own) return undefined;
    for (const byte of own) bytes[length++] = byte;
  }
  return bytes.slice(0, length);
}
