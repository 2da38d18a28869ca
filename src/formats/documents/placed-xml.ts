// XML whose elements know their places in the text, so that it can be patched.
import { sniff } from '../binary.ts';
import { XmlReader, type XmlElement, type XmlHandler } from '../resources/xml.ts';
import { InputError } from '../../text/input-error.ts';
import { TextFile } from './text-file.ts';

export interface PlacedElement extends XmlElement {
  /** With its prefix. */
  tagName: string;
  children: (PlacedElement | string)[];
  line: number;
  /** Indexes in the text. An empty element, `<a/>`, has its last three equal. */
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

export interface PlacedHandler {
  /** Sees each element outside the units as it opens, before its end is known, and says whether it is a unit. */
  isUnit(element: PlacedElement): boolean;
  /** Gets each unit whole. Only one is held at a time. */
  onUnit(unit: PlacedElement): void;
}

const PART = 1 << 18;
const DECLARATION = /^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([^"']+)/;

export const openXml = (bytes: Uint8Array, language?: string): TextFile =>
  new TextFile(bytes, language, DECLARATION.exec(sniff(bytes))?.[2]);

export const declareXmlUtf8 = (text: string): string => text.replace(DECLARATION, '$1UTF-8');

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\r', '&#13;');

export const escapeAttribute = (text: string): string =>
  escapeXml(text).replaceAll('"', '&quot;').replaceAll('\n', '&#10;').replaceAll('\t', '&#9;');

export function walkXml(text: string, handler: PlacedHandler): void {
  const lead = text.length - text.trimStart().length;
  const placing: XmlHandler = {
    isUnit: (element) => handler.isUnit(element as PlacedElement),
    onUnit(unit, line, damaged) {
      if (damaged) throw new InputError(`Line ${line} begins an element with a control character that XML forbids.`);
      handler.onUnit(unit as PlacedElement);
    },
    onOpen(element, tagName, position, line) {
      const contentStart = lead + position;
      const start = text.lastIndexOf('<', contentStart - 1);
      Object.assign(element, { tagName, line, start, contentStart, contentEnd: contentStart, end: contentStart });
    },
    onClose(element, position) {
      const placed = element as PlacedElement;
      placed.end = lead + position;
      if (placed.end > placed.contentStart) placed.contentEnd = text.lastIndexOf('<', placed.end - 1);
    },
  };
  const reader = new XmlReader(placing, true);
  for (let at = 0; at === 0 || at < text.length; at += PART)
    reader.write(text.slice(at, at + PART), at + PART >= text.length);
}
