import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { InputError } from '../text/input-error.ts';
import type { PackReader } from '../translator/types.ts';

// This code runs from src/cli/ or, bundled, from dist/cli/.
const HERE = fileURLToPath(import.meta.url);
const FROM_SOURCE = HERE.endsWith('.ts');

const LARGEST_PACK = 2 ** 26;

export const APP_FOLDER = join(dirname(HERE), FROM_SOURCE ? '../../dist/app' : '../app');
const PACK_FOLDER = FROM_SOURCE ? join(dirname(HERE), '../../public/packs') : join(APP_FOLDER, 'packs');

/** The packs that were read, in memory that threads share. */
export const unpacked = new Map<string, Uint8Array>();

/** Its bytes are already unzipped, which zlib does in one step. */
export const readPack: PackReader = async (file) => {
  const zipped = await readFile(join(PACK_FOLDER, file)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    throw new InputError(`The language pack ${file} is not in ${PACK_FOLDER}. Run "npm run build".`);
  });
  // A gzip file ends with its unzipped size. A damaged one is left for the pack's reader to name.
  const chunkSize = zipped.length < 4 ? 0 : Math.min(LARGEST_PACK, zipped.readUInt32LE(zipped.length - 4));
  const bytes = await promisify(gunzip)(zipped, { chunkSize: chunkSize + 64 }).catch(() => zipped);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  unpacked.set(file, shared);
  return shared;
};
