// TMX 1.4b, TBX and CSV, in parts, so that a large export is never one string.
import type { Segment, Tag } from '../../text/segment.ts';
import { guardFormula } from '../cells.ts';
import { languageDistance } from './language-distance.ts';
import { UNDETERMINED } from './layout.ts';
import { FORBIDDEN_PROP, PREVIOUS_PROP } from './tmx.ts';
import type { ResourceEntry, Variant, WriteOptions } from './types.ts';

type Escape = (text: string) => string;

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
// Control characters, halves of surrogate pairs and two non-characters.
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

const escapeXml: Escape = (text) => text.replace(/[&<>"\r]/g, (character) => REFERENCES[character]);
const codeOf = (language: string): string => escapeXml(language.replaceAll('_', '-') || UNDETERMINED);

function* writeEach(
  entries: Iterable<ResourceEntry>,
  { onRemoved }: Partial<WriteOptions>,
  write: (entry: ResourceEntry, index: number) => string,
): Generator<string> {
  let index = 0;
  for (const entry of entries) {
    const written = write(entry, index);
    const allowed = written.replace(NOT_XML, '');
    if (allowed.length < written.length) onRemoved?.(index);
    yield allowed;
    index++;
  }
}

/** TMX links tags by number. Ids that are not numbers get ones that are free. */
function numberTags(variants: readonly Variant[]): Map<string, string> {
  const ids = new Set(variants.flatMap(({ segment }) => segment.tags.map(({ id }) => id)));
  let next = 0;
  const free = (): string => {
    while (ids.has(String(++next)));
    return String(next);
  };
  return new Map([...ids].map((id) => [id, /^\d+$/.test(id) ? id : free()]));
}

function writeSegment({ text, tags }: Segment, numbers: Map<string, string>): string {
  let [written, position] = ['', 0];
  tags.forEach(({ id, kind, at }, index) => {
    const n = numbers.get(id);
    const isHalf = (other: Tag): boolean => other.id === id && other.kind !== 'standalone';
    const paired =
      kind === 'open'
        ? tags.slice(index + 1).find(isHalf)?.kind === 'close'
        : tags.slice(0, index).findLast(isHalf)?.kind === 'open';
    written += escapeXml(text.slice(position, at));
    position = at;
    if (kind === 'standalone') written += `<ph x="${n}"/>`;
    else if (!paired) written += `<it pos="${kind === 'open' ? 'begin' : 'end'}" x="${n}"/>`;
    else written += kind === 'open' ? `<bpt i="${n}" x="${n}"/>` : `<ept i="${n}"/>`;
  });
  return written + escapeXml(text.slice(position));
}

const writeNote = (note: string | undefined): string => (note ? `  <note>${escapeXml(note)}</note>\n` : '');

export function* writeTmx(entries: Iterable<ResourceEntry>, options: WriteOptions): Iterable<string> {
  const sourceLanguage = options.sourceLanguage ? codeOf(options.sourceLanguage) : '*all*';
  yield (
    `${XML_DECLARATION}<tmx version="1.4">\n<header creationtool="Chartwalk" creationtoolversion="1" ` +
    `segtype="sentence" o-tmf="Chartwalk" adminlang="en" srclang="${sourceLanguage}" datatype="plaintext"/>\n<body>\n`
  );
  yield* writeEach(entries, options, ({ variants, note }) => {
    const numbers = numberTags(variants);
    const tuvs = variants.map(
      ({ language, segment, previous, forbidden }) =>
        `  <tuv xml:lang="${codeOf(language)}">` +
        (previous === undefined ? '' : `<prop type="${PREVIOUS_PROP}">${escapeXml(previous)}</prop>`) +
        (forbidden ? `<prop type="${FORBIDDEN_PROP}">true</prop>` : '') +
        `<seg>${writeSegment(segment, numbers)}</seg></tuv>\n`,
    );
    return `<tu>\n${writeNote(note)}${tuvs.join('')}</tu>\n`;
  });
  yield '</body>\n</tmx>\n';
}

/** TBX 2, which more tools read than TBX 3. */
export function* writeTbx(entries: Iterable<ResourceEntry>, options: WriteOptions): Iterable<string> {
  yield (
    `${XML_DECLARATION}<martif type="TBX" xml:lang="${codeOf(options.sourceLanguage)}">\n<martifHeader>` +
    '<fileDesc><sourceDesc><p>Chartwalk</p></sourceDesc></fileDesc></martifHeader>\n<text>\n<body>\n'
  );
  const writeTerm = ({ segment, forbidden }: Variant): string =>
    `<tig><term>${escapeXml(segment.text)}</term>` +
    (forbidden ? '<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>' : '</tig>');
  yield* writeEach(entries, options, ({ variants, note }, index) => {
    const sections = [...new Set(variants.map(({ language }) => language))].map((code) => {
      const terms = variants.filter(({ language }) => language === code).map(writeTerm);
      return `  <langSet xml:lang="${codeOf(code)}">${terms.join('')}</langSet>\n`;
    });
    return `<termEntry id="c${index + 1}">\n${writeNote(note)}${sections.join('')}</termEntry>\n`;
  });
  yield '</body>\n</text>\n</martif>\n';
}

export function writeRow(cells: readonly string[]): string {
  const quote = (cell: string): string => (/[",;\t\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return `${cells.map((cell) => quote(guardFormula(cell))).join(',')}\r\n`;
}

/** For each column, the variants nearest to its language, unless another column is nearer to them. */
function fillColumns(variants: readonly Variant[], languages: readonly string[]): Variant[][] {
  if (variants.every(({ language }) => !language)) return languages.map((_, i) => variants.slice(i, i + 1));
  return languages.map((column) => {
    const distance = ({ language }: Variant): number => languageDistance(column, language);
    const own = variants.filter((variant) =>
      languages.every((other) => languageDistance(other, variant.language) >= distance(variant)),
    );
    const least = Math.min(...own.map(distance));
    return least === Infinity ? [] : own.filter((variant) => distance(variant) === least);
  });
}

/** A column for each language. Synonyms take further rows: one for each pairing of the first two languages. */
export function* writeCsv(
  entries: Iterable<ResourceEntry>,
  languages: string[],
  options: Partial<WriteOptions> = {},
): Iterable<string> {
  // Without the byte-order mark, Excel reads a legacy code page.
  yield `\ufeff${writeRow([...languages, 'note', 'forbidden'])}`;
  yield* writeEach(entries, options, ({ variants, note = '' }) => {
    const columns = fillColumns(variants, languages);
    const [sources, targets] = [columns[0]?.length || 1, columns[1]?.length || 1];
    const length = Math.max(sources * targets, ...columns.map((column) => column.length));
    return Array.from({ length }, (_, row) => {
      const cells = columns.map((column, i) => column.at((i === 0 ? Math.floor(row / targets) : row) % column.length));
      const forbidden = languages.filter((_, i) => cells[i]?.forbidden).join(' ');
      return writeRow([...cells.map((variant) => variant?.segment.text ?? ''), note, forbidden]);
    }).join('');
  });
}
