// A ZIP archive whose entries can be copied while still packed, which fflate's own reader and writer do not offer.
import { deflateSync, Inflate, strFromU8, ZipPassThrough } from 'fflate';
import { InputError } from '../../../text/input-error.ts';
import { checkDocumentSize, DOCUMENT_LIMITS } from '../limits.ts';

export interface Entry {
  name: string;
  /** Its record in the central directory, as far as the end of the name. */
  record: Uint8Array;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

const [LOCAL, CENTRAL, END, ZIP64_LOCATOR] = [0x04034b50, 0x02014b50, 0x06054b50, 0x07064b50];
const [LOCAL_BYTES, CENTRAL_BYTES, END_BYTES] = [30, 46, 22];
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, UTF8_NAME] = [1, 0x800];
const IN_ZIP64 = 0xffffffff;
const MOST_ENTRIES = 0xffff;
/** Deflate packs about a thousand to one at most, so a block unpacks to 16 MB at most. */
const BLOCK = 1 << 14;

export const damaged = (cause: string): InputError =>
  new InputError(`The document is damaged: ${cause}. Ask for it again, or repair and save it in Word.`);

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function crcOf(bytes: Uint8Array): number {
  const stream = new ZipPassThrough('');
  stream.ondata = (): void => undefined;
  stream.push(bytes, true);
  return stream.crc >>> 0;
}

function readDirectory(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - END_BYTES;
  while (long(end) !== END) if (--end < bytes.length - END_BYTES - 0xffff) throw new RangeError();
  const zip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? huge(end - 12) : undefined;
  const count = zip64 === undefined ? short(end + 10) : huge(zip64 + 32);
  if (count > MOST_ENTRIES) throw new InputError(`The archive has more than the limit of ${MOST_ENTRIES} files.`);
  let at = zip64 === undefined ? long(end + 16) : huge(zip64 + 48);
  let packedBytes = 0;
  return Array.from({ length: count }, (): Entry => {
    if (long(at) !== CENTRAL) throw new RangeError();
    if (short(at + 8) & ENCRYPTED)
      throw new InputError('This ZIP archive is protected by a password. Unpack it, and open the document in it.');
    const record = bytes.subarray(at, at + CENTRAL_BYTES + short(at + 28));
    const extraEnd = at + record.length + short(at + 30);
    let extra = at + record.length;
    while (extra + 4 <= extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = 0;
    const [size, length, local] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64 ? huge(extra + 4 + 8 * wide++) : long(at + field),
    );
    const start = local + LOCAL_BYTES + short(local + 26) + short(local + 28);
    // Entries that overlap would each be copied on export.
    packedBytes += length;
    if (long(local) !== LOCAL || Math.max(start + length, packedBytes) > bytes.length) throw new RangeError();
    if (size >= IN_ZIP64) checkDocumentSize(size, DOCUMENT_LIMITS.fileBytes, 'A part of the document, unpacked,');
    const name = strFromU8(record.subarray(CENTRAL_BYTES));
    const [method, crc] = [short(at + 10), long(at + 16)];
    at = extraEnd + short(at + 32);
    return { name, record, method, crc, size, packed: bytes.subarray(start, start + length) };
  });
}

export function entriesOf(bytes: Uint8Array): Entry[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damaged('its ZIP archive is cut short or has a broken directory') : error;
  }
}

/** Holds no more than the entry's declared size, which the caller has checked. */
export function unpack({ name, method, crc, size, packed }: Entry): Uint8Array {
  if (method !== STORED && method !== DEFLATED) throw damaged(`${name} is packed in a way that Word does not use`);
  const bytes = method === STORED ? packed : new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((block) => {
    if (filled + block.length > size) throw damaged(`${name} unpacks to more than the size that it declares`);
    bytes.set(block, filled);
    filled += block.length;
  });
  try {
    for (let at = 0; method === DEFLATED && at < packed.length; at += BLOCK)
      inflater.push(packed.subarray(at, at + BLOCK), at + BLOCK >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(`${name} cannot be unpacked`);
  }
  if (bytes.length !== size || crcOf(bytes) !== crc) throw damaged(`${name} does not match its checksum`);
  return bytes;
}

export const withContent = (entry: Entry, bytes: Uint8Array): Entry => ({
  ...entry,
  method: DEFLATED,
  crc: crcOf(bytes),
  size: bytes.length,
  packed: deflateSync(bytes, { level: 4 }),
});

export function packArchive(entries: readonly Entry[]): Uint8Array {
  const directoryBytes = entries.reduce((sum, { record }) => sum + record.length, 0);
  const directory = entries.reduce(
    (sum, { packed }) => sum + LOCAL_BYTES - CENTRAL_BYTES + packed.length,
    directoryBytes,
  );
  const bytes = new Uint8Array(directory + directoryBytes + END_BYTES);
  const view = viewOf(bytes);
  const short = (at: number, value: number): void => view.setUint16(at, value, true);
  const long = (at: number, value: number): void => view.setUint32(at, value, true);
  let [local, central] = [0, directory];
  for (const { record, method, crc, size, packed } of entries) {
    bytes.set(record, central);
    // Version 2.0 reads it: there is no data descriptor, extra field or comment.
    short(central + 6, 20);
    short(central + 8, view.getUint16(central + 8, true) & UTF8_NAME);
    short(central + 10, method);
    [crc, packed.length, size].forEach((value, at) => long(central + 16 + 4 * at, value));
    bytes.fill(0, central + 30, central + 36);
    long(central + 42, local);
    long(local, LOCAL);
    // A local header repeats these fields of the record.
    bytes.copyWithin(local + 4, central + 6, central + 32);
    const name = record.subarray(CENTRAL_BYTES);
    bytes.set(name, local + LOCAL_BYTES);
    bytes.set(packed, local + LOCAL_BYTES + name.length);
    local += LOCAL_BYTES + name.length + packed.length;
    central += record.length;
  }
  long(central, END);
  short(central + 8, entries.length);
  short(central + 10, entries.length);
  long(central + 12, directoryBytes);
  long(central + 16, directory);
  return bytes;
}
