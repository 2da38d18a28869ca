import { previewTable, readResource } from '../formats/resources/index.ts';
import type { TableLayout } from '../formats/resources/types.ts';
import { storeResource } from '../storage/imports.ts';
import type { Resource } from '../storage/records.ts';
import { InputError } from '../text/input-error.ts';
import type { LanguagePair } from '../translator/types.ts';
import { breathe } from './slices.ts';

const HEAD_BYTES = 1 << 16;
const CHUNK_BYTES = 1 << 20;
const REPORT_MS = 250;

export interface TablePreview {
  rows: string[][];
  layout: TableLayout;
}

export interface ImportRequest {
  /** Names the import, to cancel it. */
  job: string;
  file: File;
  pair?: LanguagePair;
  /** For a spreadsheet. */
  table?: { layout: TableLayout; kind: Resource['kind'] };
}

export interface ImportProgress {
  bytes: number;
  entries: number;
}

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** Undefined unless the file is a spreadsheet. */
export async function previewResource(file: File, pair?: LanguagePair): Promise<TablePreview | undefined> {
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  // A ZIP file's directory is at its end.
  const zipped = head[0] === 0x50 && head[1] === 0x4b && head[2] === 3;
  return previewTable(zipped ? await bytesOf(file) : head, { name: file.name, ...pair });
}

const running = new Map<string, AbortController>();

export const cancelImport = (job: string): void => running.get(job)?.abort();

/** Undefined if it was cancelled. */
export async function importResource(
  { job, file, pair, table }: ImportRequest,
  report: (progress: ImportProgress) => void,
  onBlock?: (json: Uint8Array) => void,
): Promise<Resource | undefined> {
  const control = new AbortController();
  const { signal } = control;
  let entries = 0;
  let bytes = 0;
  let reported = 0;

  async function pause(): Promise<void> {
    if (performance.now() - reported > REPORT_MS) {
      reported = performance.now();
      report({ bytes, entries });
      await breathe();
    }
    signal.throwIfAborted();
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    const from = (start: number): Promise<Uint8Array> => bytesOf(file.slice(start, start + CHUNK_BYTES));
    // One chunk comes from the disk while the one before it is read.
    for (let next = from(0); bytes < file.size; bytes += CHUNK_BYTES) {
      const chunk = await next;
      (next = from(bytes + CHUNK_BYTES)).catch(() => undefined);
      await pause();
      yield chunk;
    }
  }

  running.set(job, control);
  try {
    return await storeResource(async (add) => {
      const options = { name: file.name, size: file.size, layout: table?.layout, ...pair };
      const imported = await readResource(chunks(), options, async (batch) => {
        entries += batch.length;
        await add(batch);
        await pause();
      });
      signal.throwIfAborted();
      if (entries === 0) {
        const first = imported.skipped.at(0);
        const cause = first ? ` The first that was skipped, at ${first.where}: ${first.why}.` : '';
        throw new InputError(`${file.name} has no entry with text in two languages.${cause}`);
      }
      const kind = imported.kind ?? table?.kind ?? 'memory';
      return { name: file.name.replace(/(?<=.)\.\w+$/, ''), kind, languages: imported.languages, imported };
    }, onBlock);
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    running.delete(job);
  }
}
