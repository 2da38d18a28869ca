import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { DataFile } from '../text/data-file.ts';

/** Paths in this folder's code are relative to the project's root. */
export const fromRoot = (path: string): string => join(dirname(fileURLToPath(import.meta.url)), '..', '..', path);

let onRead: ((path: string) => void) | undefined;

/** `listener` hears of each file and folder before it is read. That is how a pack knows its sources. */
export function watchReads(listener: (path: string) => void): void {
  onRead = listener;
}

export function readData(name: string): DataFile {
  onRead?.(name);
  const bytes = readFileSync(fromRoot(name));
  return { name, text: (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('utf8') };
}

export function listFolder(folder: string): string[] {
  onRead?.(folder);
  return readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(fromRoot(path)).isFile())
    .sort();
}

/** Whole or not at all. */
export function writeFile(name: string, contents: string | Uint8Array): void {
  const path = fromRoot(name);
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}`;
  writeFileSync(temporary, /\.(?:gz|pack)$/.test(name) ? gzipSync(contents) : contents);
  renameSync(temporary, path);
}

/** The named columns of a TSV file with a header. */
export function readColumns(name: string, columns: readonly string[]): string[][] {
  const [header, ...rows] = readData(name)
    .text.split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => columns.map((column) => cells[header.indexOf(column)]));
}
