// The cells of an Excel workbook, as text. A formula gives the value that was saved with it.
import { unzipSync } from 'fflate';
import { InputError } from '../../text/input-error.ts';
import { BlockDecoder } from '../block-decoder.ts';
import type { TableRow } from '../cells.ts';
import { cleanText } from '../decode.ts';
import { BLOCK_BYTES } from './blocks.ts';
import { findHeader } from './layout.ts';
import { checkSize, LIMITS } from './limits.ts';
import { SAMPLE_ROWS } from './table-entries.ts';
import type { ResourceOptions } from './types.ts';
import { childrenNamed, descendants, textOf, XmlReader, type XmlElement } from './xml.ts';

const MOST_COLUMNS = 16_384;

export const isZip = (bytes: Uint8Array): boolean => [0x50, 0x4b, 3, 4].every((byte, i) => bytes[i] === byte);

function unpack(archive: Uint8Array, path: string): Uint8Array | undefined {
  try {
    return unzipSync(archive, {
      filter({ name, originalSize }) {
        if (name === path) checkSize(originalSize, LIMITS.unpackedBytes, 'The workbook, unpacked,');
        return name === path;
      },
    })[path];
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook or ZIP archive is damaged or cut short. Save or copy it again.');
  }
}

/** The elements of one name in a part of the archive, parsed as they are asked for. */
function* elementsOf(archive: Uint8Array, path: string, name: string): Generator<XmlElement> {
  const bytes = unpack(archive, path) ?? new Uint8Array();
  const found: XmlElement[] = [];
  const decoder = new BlockDecoder();
  const xml = new XmlReader({ isUnit: (element) => element.name === name, onUnit: (unit) => void found.push(unit) });
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    const last = at + BLOCK_BYTES >= bytes.length;
    try {
      xml.write(decoder.decode(bytes.subarray(at, at + BLOCK_BYTES), last), last);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`The workbook is damaged in ${path}. ${error.message}`)
        : error;
    }
    yield* found.splice(0);
  }
}

/** Without the phonetic guides (rPh) of Japanese text. Excel writes a control character as `_x000D_`. */
const stringOf = (item: XmlElement): string =>
  descendants(item, 't', 'rPh')
    .map((run) => (run.name === 't' ? textOf(run) : ''))
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function valueOf(cell: XmlElement, strings: readonly string[]): string {
  const type = cell.attributes.t;
  if (type === 'inlineStr') return stringOf(cell);
  const value = childrenNamed(cell, 'v').map(textOf).join('');
  if (value === '' || type === 'e') return '';
  if (type === 's') return strings[Number(value)] ?? '';
  return type === 'b' ? (value === '1' ? 'TRUE' : 'FALSE') : value;
}

function* rowsOf(archive: Uint8Array, path: string, strings: readonly string[]): Generator<TableRow> {
  let line = 0;
  for (const row of elementsOf(archive, path, 'row')) {
    line = Number(row.attributes.r) || line + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of childrenNamed(row, 'c')) {
      const letters = /^[A-Z]+/.exec(cell.attributes.r ?? '')?.[0];
      column = letters ? [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      const text = cleanText(valueOf(cell, strings)).trim();
      if (text && column < MOST_COLUMNS) cells[column] = text;
    }
    if (cells.length) yield { line, cells: Array.from(cells, (text) => text ?? '') };
  }
}

export interface Sheet {
  name: string;
  /** Its first rows that are not blank. */
  sample: string[][];
  rows(): Iterable<TableRow>;
}

/** The visible sheets that hold anything, the one to read first; undefined for an archive that is no workbook. */
export function readSheets(archive: Uint8Array, options: ResourceOptions): Sheet[] | undefined {
  const listed = [...elementsOf(archive, 'xl/workbook.xml', 'sheet')];
  if (listed.length === 0) return undefined;
  const links = Array.from(
    elementsOf(archive, 'xl/_rels/workbook.xml.rels', 'Relationship'),
    (link) => link.attributes,
  );
  const pathOf = (target = ''): string => (target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  const stringsPath = pathOf(links.find(({ Type }) => Type?.endsWith('/sharedStrings'))?.Target ?? 'sharedStrings.xml');
  const strings = Array.from(elementsOf(archive, stringsPath, 'si'), stringOf);

  const sheets = listed.flatMap(({ attributes }): Sheet[] => {
    if (/hidden/i.test(attributes.state ?? '')) return [];
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const rows = (): Iterable<TableRow> => rowsOf(archive, pathOf(links.find(({ Id }) => Id === id)?.Target), strings);
    const sample: string[][] = [];
    for (const { cells } of rows()) if (sample.push(cells) === SAMPLE_ROWS) break;
    return sample.length ? [{ name: attributes.name ?? '', sample, rows }] : [];
  });
  // A cover sheet or instructions may come first.
  const best =
    sheets.find(({ sample }) => findHeader(sample, options)) ??
    sheets.find(({ sample }) => sample.some((cells) => cells.length > 1));
  return best ? [best, ...sheets.filter((sheet) => sheet !== best)] : sheets;
}
