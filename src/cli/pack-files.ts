import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../text/input-error.ts';
import type { PackReader } from '../translator/types.ts';

// This code runs from src/cli/ or, bundled, from dist/cli/.
const HERE = fileURLToPath(import.meta.url);
const FROM_SOURCE = HERE.endsWith('.ts');

export const APP_FOLDER = join(dirname(HERE), FROM_SOURCE ? '../../dist/app' : '../app');
const PACK_FOLDER = FROM_SOURCE ? join(dirname(HERE), '../../public/packs') : join(APP_FOLDER, 'packs');

export const readPack: PackReader = async (file) => {
  try {
    // A copy, since typed arrays need the bytes aligned, and a Buffer may start anywhere in a shared pool.
    return new Uint8Array(await readFile(join(PACK_FOLDER, file)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new InputError(`The language pack ${file} is not in ${PACK_FOLDER}. Run "npm run build".`);
  }
};
