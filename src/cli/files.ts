import { open, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { checkDocumentSize, DOCUMENT_LIMITS } from '../formats/documents/limits.ts';
import { InputError } from '../text/input-error.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function fileError(verb: string, path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
}

/** Does some reading of a file. Messages about bad input get the file's name. */
export async function naming<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${path}: ${error.message}`);
    throw (error as NodeJS.ErrnoException).syscall ? fileError('read', path, error) : error;
  }
}

const HEAD_BYTES = 65_536;

/** Enough of a file to tell its format. */
export async function readHead(path: string): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Reads a file and hands it to `parse`. */
export const readInput = <T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T> =>
  naming(path, async () => {
    checkDocumentSize((await stat(path)).size, DOCUMENT_LIMITS.fileBytes, 'The file');
    return parse(await readFile(path));
  });

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => stat(path).catch(() => undefined)));
  return first !== undefined && first.isFile() && first.dev === second?.dev && first.ino === second.ino;
}

/** Writes beside the file and then renames, so that a failure never leaves half of it. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = await realpath(path).catch(() => path);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    // A pipe or a device cannot be replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    await writeFile(temporary, content, { mode: existing?.mode });
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw fileError('write', path, error);
  }
}
