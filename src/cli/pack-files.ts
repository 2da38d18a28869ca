import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../text/input-error.ts';
import type { PackReader } from '../translator/types.ts';

// This code runs from src/cli/ or, bundled, from dist/cli/.
const HERE = fileURLToPath(import.meta.url);
const ROOT = join(dirname(HERE), '..', '..');

export const APP_FOLDER = join(ROOT, 'dist', 'app');
const PACK_FOLDER = join(HERE.endsWith('.ts') ? join(ROOT, 'public') : APP_FOLDER, 'packs');

export const readPack: PackReader = async (file) => {
  try {
    // A copy, since typed arrays need the bytes aligned, and a Buffer may start anywhere in a shared pool.
    return new Uint8Array(await readFile(join(PACK_FOLDER, file)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new InputError(`The language pack ${file} is not in ${PACK_FOLDER}. Run "npm run build".`);
  }
};
