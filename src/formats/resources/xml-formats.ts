// Chooses the reader of an XML file by its root element.
import { InputError } from '../../text/input-error.ts';
import type { Collector } from './collector.ts';
import { tbxReader } from './tbx.ts';
import { teiReader } from './tei.ts';
import { tmxReader } from './tmx.ts';
import type { ResourceOptions, ResourceSummary } from './types.ts';
import { XmlReader, type XmlElement } from './xml.ts';

export interface UnitReader extends Pick<ResourceSummary, 'format' | 'kind'> {
  /** The names of the elements that are the file's units. */
  units: readonly string[];
  /** An element that holds what the reader must know before the units. */
  header?: { name: string; read(header: XmlElement): void };
  /** Sees the other elements outside the units, without their content. */
  enter?(element: XmlElement): void;
  read(unit: XmlElement, where: string): void;
}

const READERS = new Map<string, (collector: Collector, options: ResourceOptions) => UnitReader>([
  ['tmx', tmxReader],
  ['martif', tbxReader],
  ['tbx', tbxReader],
  ['tei', teiReader],
  ['tei.2', teiReader],
]);
const OTHER_ROOTS = new Map([
  ['xliff', 'This is an XLIFF document, not a memory or a term base. Export its segments as TMX.'],
  ['mtf', 'This is MultiTerm XML. Export the term base as TBX or as a spreadsheet.'],
  ['workbook', 'This is an XML spreadsheet of Excel 2003. Save it as XLSX or CSV.'],
  ['html', 'This is a web page, not a memory or a term base. If it was downloaded, download the file itself.'],
]);

const MARKUP = /^\s*<(?:\?xml|!DOCTYPE|!--|(?:tmx|martif|tbx|TEI|xliff|mtf|html)[\s>])/i;

/** The first cell of a table may begin with a tag too. */
export const isXml = (head: string, name: string): boolean =>
  MARKUP.test(head) || (/^\s*</.test(head) && /\.(?:tmx|tbx|tei|xml)$/i.test(name));

export class XmlResource {
  private reader: UnitReader | undefined;
  private readonly xml: XmlReader;

  constructor(collector: Collector, options: ResourceOptions) {
    this.xml = new XmlReader({
      isUnit: (element) => {
        const reader = (this.reader ??= readerOfRoot(element.name)(collector, options));
        if (reader.units.includes(element.name) || element.name === reader.header?.name) return true;
        reader.enter?.(element);
        return false;
      },
      onUnit: (unit, line, damaged) => {
        const reader = this.reader!;
        if (unit.name === reader.header?.name) reader.header.read(unit);
        else if (damaged) collector.skip(`line ${line}`, 'a control character that XML forbids');
        else reader.read(unit, `line ${line}`);
      },
    });
  }

  write(text: string, last: boolean): void {
    this.xml.write(text, last);
  }

  /** Known once all is written. */
  describe(): Pick<ResourceSummary, 'format' | 'kind'> {
    return { format: this.reader!.format, kind: this.reader!.kind };
  }
}

function readerOfRoot(root: string): (collector: Collector, options: ResourceOptions) => UnitReader {
  const reader = READERS.get(root.toLowerCase());
  if (reader) return reader;
  throw new InputError(
    OTHER_ROOTS.get(root.toLowerCase()) ?? `This is XML with the root <${root}>, not TMX, TBX or a TEI dictionary.`,
  );
}
