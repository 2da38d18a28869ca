import { InputError } from '../../text/input-error.ts';
import { looksBinary } from '../binary.ts';
import { BlockDecoder } from '../block-decoder.ts';
import type { TableRow } from '../cells.ts';
import { BLOCK_BYTES, blocksOf, type Block } from './blocks.ts';
import { Collector } from './collector.ts';
import { DelimitedRows, findDelimiter } from './delimited.ts';
import { guessLayout } from './layout.ts';
import { checkSize, LIMITS } from './limits.ts';
import { ACCEPTED, NoColumnsError, refuseBinary, refuseOtherText } from './refusals.ts';
import { SAMPLE_ROWS, TableEntries } from './table-entries.ts';
import type { ResourceEntry, ResourceOptions, ResourceSummary, TableLayout } from './types.ts';
import { isZip, readSheets } from './xlsx.ts';
import { isXml, XmlResource } from './xml-formats.ts';

type Description = Pick<ResourceSummary, 'format' | 'kind' | 'encoding'>;

interface TextResource {
  write(text: string, last: boolean): void;
  describe(): Pick<ResourceSummary, 'format' | 'kind'>;
}

const ROWS_A_BATCH = 2000;

function openText(head: string, collector: Collector, options: ResourceOptions): TextResource {
  if (!/\S/.test(head)) throw new InputError('The file is empty.');
  if (looksBinary(head)) throw new InputError(`This is a binary file of an unknown kind. ${ACCEPTED}`);
  refuseOtherText(head);
  if (isXml(head, options.name)) return new XmlResource(collector, options);
  const delimiter = findDelimiter(head, options);
  if (!delimiter) {
    throw new NoColumnsError(`This is text with no columns: no tab, semicolon or comma divides its lines. ${ACCEPTED}`);
  }
  const rows = new DelimitedRows(delimiter);
  const table = new TableEntries(collector, options, delimiter);
  return {
    write: (text, last) => table.write(rows.write(text, last), last),
    describe: () => ({ format: delimiter === '\t' ? 'tsv' : 'csv', kind: undefined }),
  };
}

/** Yields whenever the collector may have entries to hand over. */
function* readWorkbook(parts: Uint8Array[], collector: Collector, options: ResourceOptions): Generator<void> {
  const archive = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.splice(0).forEach((part, i) => archive.set(part, i * BLOCK_BYTES));
  const sheets = readSheets(archive, options);
  if (!sheets) refuseBinary(archive);
  if (!sheets?.length) throw new InputError('The workbook is empty.');
  const [sheet, ...others] = sheets;
  for (const { name } of others) collector.report(`sheet "${name}"`, `only the sheet "${sheet.name}" is read`);
  const table = new TableEntries(collector, options);
  const batch: TableRow[] = [];
  for (const row of sheet.rows()) if (batch.push(row) === ROWS_A_BATCH) yield table.write(batch.splice(0), false);
  yield table.write(batch, true);
}

async function readBlocks(
  blocks: AsyncIterable<Block>,
  collector: Collector,
  options: ResourceOptions,
  handOver: () => Promise<void>,
): Promise<Description> {
  const decoder = new BlockDecoder([options.from, options.to]);
  const archive: Uint8Array[] = [];
  let resource: TextResource | undefined;
  for await (const { bytes, last } of blocks) {
    if (archive.length > 0 || (!resource && isZip(bytes))) {
      const size = Math.max(options.size ?? 0, archive.length * BLOCK_BYTES + bytes.length);
      checkSize(size, LIMITS.workbookBytes, 'The workbook or ZIP archive');
      archive.push(bytes);
      continue;
    }
    if (!resource) refuseBinary(bytes);
    const text = decoder.decode(bytes, last);
    resource ??= openText(text, collector, options);
    resource.write(text, last);
    await handOver();
  }
  if (resource) return { ...resource.describe(), encoding: decoder.encoding };
  const batches = readWorkbook(archive, collector, options);
  while (!batches.next().done) await handOver();
  return { format: 'xlsx', kind: undefined, encoding: 'utf-8' };
}

/**
 * Reads a memory or a term base, and hands over its usable entries in batches, with the place of each, such as
 * "line 9". To cancel, throw from `onEntries`. An InputError may come after some batches: the caller drops them.
 */
export async function readResource(
  chunks: AsyncIterable<Uint8Array>,
  options: ResourceOptions,
  onEntries: (entries: ResourceEntry[], places: string[]) => void | Promise<void>,
): Promise<ResourceSummary> {
  checkSize(options.size ?? 0, LIMITS.fileBytes, 'The file');
  const collector = new Collector();
  const description = await readBlocks(blocksOf(chunks), collector, options, async () => {
    const { entries, places } = collector.take();
    if (entries.length) await onEntries(entries, places);
  });
  return { ...description, ...collector.counts() };
}

function sampleText(head: Uint8Array, options: ResourceOptions): string[][] | undefined {
  refuseBinary(head);
  const bytes = head.subarray(0, BLOCK_BYTES);
  const text = new BlockDecoder([options.from, options.to]).decode(bytes, false);
  refuseOtherText(text);
  const delimiter = looksBinary(text) || isXml(text, options.name) ? undefined : findDelimiter(text, options);
  if (!delimiter) return undefined;
  // The head may end anywhere, so its last row counts only if there are few.
  const whole = new DelimitedRows(delimiter).write(text, false);
  const rows =
    whole.length >= SAMPLE_ROWS ? whole : (unlessBad(() => new DelimitedRows(delimiter).write(text, true)) ?? whole);
  return rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
}

function unlessBad<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The first rows that are not blank, and the layout that `readResource` would guess. `head` is the start of a text
 * file or a whole workbook. Undefined for a file that is no table or is damaged: reading it gives the cause.
 */
export function previewTable(
  head: Uint8Array,
  options: Pick<ResourceOptions, 'name' | 'from' | 'to'>,
): { rows: string[][]; layout: TableLayout } | undefined {
  const rows = unlessBad(() => (isZip(head) ? readSheets(head, options)?.at(0)?.sample : sampleText(head, options)));
  return rows && { rows, layout: guessLayout(rows, options).layout };
}
