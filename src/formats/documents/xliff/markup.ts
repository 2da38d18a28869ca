// Small changes to XML that leave the rest of an element as it was written.
import type { TextChange } from '../../../text/change.ts';
import { escapeAttribute, escapeXml, type PlacedElement } from '../placed-xml.ts';

/** New values by name. Undefined removes an attribute. */
export type Attributes = Record<string, string | undefined>;

const ATTRIBUTE = /(\s+)([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')/g;
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Without the characters that no XML file can hold. */
export const xmlText = (text: string): string => escapeXml(text.replace(FORBIDDEN, ''));

export const xmlAttributes = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeAttribute(value.replace(FORBIDDEN, ''))}"`))
    .join('');

export const elementsIn = ({ children }: PlacedElement): PlacedElement[] =>
  children.filter((child) => typeof child !== 'string');

export const childNamed = (parent: PlacedElement, name: string): PlacedElement | undefined =>
  elementsIn(parent).find((child) => child.name === name);

export const allBelow = (parent: PlacedElement | undefined): PlacedElement[] =>
  parent ? elementsIn(parent).flatMap((child) => [child, ...allBelow(child)]) : [];

/** The full name of a vendor's attribute, whatever prefix the file gives it. */
export const prefixedName = ({ attributes }: PlacedElement, name: string): string | undefined =>
  Object.keys(attributes).find((key) => key.endsWith(`:${name}`) && !key.startsWith('xmlns:'));

export const prefixedValue = (element: PlacedElement, name: string): string | undefined =>
  element.attributes[prefixedName(element, name) ?? ''];

export const contentOf = (text: string, element: PlacedElement): string =>
  text.slice(element.contentStart, element.contentEnd);

/** The start tag and the end tag, even of an element that is written as `<a/>`. */
export const tagsOf = (text: string, { start, contentStart, tagName }: PlacedElement): [string, string] => [
  text.slice(start, contentStart).replace(/\/>$/, '>'),
  `</${tagName}>`,
];

function withAttributes(startTag: string, attributes: Attributes): string {
  const left = new Map(Object.entries(attributes));
  const changed = startTag.replace(ATTRIBUTE, (whole, space: string, name: string, equals: string, old: string) => {
    const value = left.get(name);
    if (!left.delete(name)) return whole;
    return value === undefined ? '' : space + name + equals + old[0] + escapeAttribute(value) + old[0];
  });
  const end = changed.slice(0, changed.endsWith('/>') ? -2 : -1).trimEnd().length;
  return changed.slice(0, end) + xmlAttributes(Object.fromEntries(left)) + changed.slice(end);
}

export const setAttributes = (text: string, element: PlacedElement, attributes: Attributes): TextChange => ({
  from: element.start,
  to: element.contentStart,
  insert: withAttributes(text.slice(element.start, element.contentStart), attributes),
});

export function setContent(text: string, element: PlacedElement, xml: string, attributes: Attributes = {}): TextChange {
  const [open, close] = tagsOf(text, element);
  return { from: element.start, to: element.end, insert: withAttributes(open, attributes) + xml + close };
}

/** A target right after its source, with that element's prefix, namespaces and indentation. */
export function addTarget(text: string, source: PlacedElement, xml: string, attributes: Attributes = {}): TextChange {
  const name = source.tagName.slice(0, -source.name.length) + 'target';
  const shared = Object.entries(source.attributes).filter(([key]) => /^xmlns(?::|$)|^xml:space$/.test(key));
  const indent = /(?:\r\n|\n|\r)[ \t]*$/.exec(text.slice(Math.max(0, source.start - 200), source.start))?.[0] ?? '';
  const written = xmlAttributes({ ...Object.fromEntries(shared), ...attributes });
  return { from: source.end, to: source.end, insert: `${indent}<${name}${written}>${xml}</${name}>` };
}
