import { InputError } from '../text/input-error.ts';

// The layout: the length of a JSON header, the header, then each typed array at a multiple of 8 bytes.
// The header is the value itself with a note in place of each array, so that arrays load without parsing.

const ARRAY_TYPES = { Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float32Array };
const ALIGNMENT = 8;

interface ArrayNote {
  $array: keyof typeof ARRAY_TYPES;
  offset: number;
  length: number;
}

const aligned = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

export const arraysIn = (value: unknown): ArrayBufferView[] =>
  ArrayBuffer.isView(value)
    ? [value]
    : value && typeof value === 'object'
      ? Object.values(value).flatMap(arraysIn)
      : [];

/** The file of any JSON value that may hold typed arrays, in pieces. No array is copied. */
export function arrayFileParts(value: unknown): Uint8Array[] {
  const padded = (part: Uint8Array): Uint8Array[] => [part, new Uint8Array(aligned(part.length) - part.length)];
  const arrays: Uint8Array[] = [];
  let size = 0;
  const json = JSON.stringify(value, (_, item: unknown) => {
    if (!ArrayBuffer.isView(item)) return item;
    const note = { $array: item.constructor.name, offset: size, length: (item as Uint8Array).length };
    arrays.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
    size += aligned(item.byteLength);
    return note;
  });
  const header = new TextEncoder().encode(`    ${json}`);
  new DataView(header.buffer).setUint32(0, header.length - 4, true);
  return [header, ...arrays].flatMap(padded);
}

export function writeArrayFile(value: unknown): Uint8Array {
  const parts = arrayFileParts(value);
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** The arrays are views of `bytes`, which must start at a multiple of 8 in its buffer. */
export function readArrayFile<Value>(bytes: Uint8Array): Value {
  const buffer = bytes.buffer as ArrayBuffer;
  const length = new DataView(buffer, bytes.byteOffset).getUint32(0, true);
  const base = bytes.byteOffset + aligned(4 + length);
  return JSON.parse(new TextDecoder().decode(bytes.subarray(4, 4 + length)), (_, item: Partial<ArrayNote> | null) =>
    item?.$array ? new ARRAY_TYPES[item.$array](buffer, base + item.offset!, item.length) : item,
  ) as Value;
}

const GZIP_MARK = [0x1f, 0x8b, 0x08];

/** Reads a gzipped array file, or one that the browser has unzipped because its host said `Content-Encoding: gzip`. */
export async function readPackFile<Value>(name: string, bytes: Uint8Array): Promise<Value> {
  try {
    if (GZIP_MARK.some((byte, at) => bytes[at] !== byte)) return readArrayFile(bytes);
    const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(new DecompressionStream('gzip'));
    return readArrayFile(new Uint8Array(await new Response(stream).arrayBuffer()));
  } catch (cause) {
    throw new InputError(`The language pack ${name} is damaged. Rebuild it with "npm run packs".`, { cause });
  }
}
