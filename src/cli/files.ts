import { randomUUID } from 'node:crypto';
import { constants, rmSync, type Stats, writeFileSync } from 'node:fs';
import { access, appendFile, open, readFile, readlink, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { checkDocumentSize, DOCUMENT_LIMITS } from '../formats/documents/limits.ts';
import { InputError } from '../text/input-error.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than this system allows',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links go round in a circle',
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

/** The file that a path leads to through its links, although that file may not exist yet. */
async function destination(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? path : destination(resolve(await realpath(dirname(path)), link));
  }
}

/** A pipe, a device or an open descriptor cannot be replaced, only written to. */
const isStream = (path: string, existing: Stats | undefined): boolean =>
  /^\/dev\/(?:std|fd\/)/.test(path) || (existing !== undefined && !existing.isFile());

/** Fails as `writeOutput` would, so that a mistyped path does not cost a long job. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing?.isDirectory() || path.endsWith(sep)) throw Object.assign(new Error(), { code: 'EISDIR' });
    // Renaming would replace a read-only file.
    if (existing) await access(path, constants.W_OK);
    if (!isStream(path, existing)) await access(dirname(await destination(path)), constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function replaceFile(path: string, content: string | Uint8Array, mode: number | undefined): Promise<void> {
  // Hidden and unlike the output's name, since SIGKILL or a power cut leaves it behind.
  const partial = join(dirname(path), `.chartwalk-${randomUUID()}.part`);
  const cleanUp = (): void => {
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
    rmSync(partial, { force: true });
  };
  const end = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  try {
    const file = await open(partial, 'wx', mode);
    try {
      // The umask has narrowed it. Some file systems have no modes.
      if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
      await file.writeFile(content);
      // Otherwise the new name may reach the disk before the content does.
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partial, path);
  } finally {
    cleanUp();
  }
}

/** Writes beside the file and then renames, so that a failure never leaves half of it. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (isStream(path, existing)) await appendFile(path, content);
    else await replaceFile(await destination(path), content, existing?.mode);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Node's own stream takes a short write to a file for a whole one, so a full disk would go unnoticed. */
export function printToFile(descriptor: number, output: string | Uint8Array): void {
  try {
    writeFileSync(descriptor, output);
  } catch (error) {
    throw fileError('write', 'the rest of standard output', error);
  }
}
