import { strToU8, zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const NAMESPACES =
  `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}" ` +
  'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
const ROOTS: Partial<Record<string, string>> = { header: 'hdr', footer: 'ftr' };

const wordPart = (root: string, content: string): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<w:${root} ${NAMESPACES}>${content}</w:${root}>`;

const relationships = (targets: string[][]): string =>
  `<Relationships xmlns="${PACKAGE}/relationships">${targets
    .map(([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** `xml` is XML, so an ampersand in it is written `&amp;`. */
export const sampleRun = (xml: string, properties = ''): string =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${xml}</w:t></w:r>`;

/** An item is a whole paragraph or table, the runs of a paragraph, or plain words. */
function block(xml: string): string {
  if (/^<w:(?:p|tbl)[ />]|^<w:sdt>.*<w:p>/.test(xml)) return xml;
  return `<w:p>${xml.startsWith('<') ? xml : sampleRun(xml)}</w:p>`;
}

/** `others` has the content of more parts, by their kind: `header`, `footnotes`, `styles`. */
export function sampleDocx(paragraphXml: string[], others: Record<string, string> = {}): Uint8Array {
  const kinds = Object.keys(others);
  const parts = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${PACKAGE}/content-types">` +
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
        `<Override PartName="/word/document.xml" ContentType="${TYPE}.document.main+xml"/>` +
        kinds.map((kind) => `<Override PartName="/word/${kind}.xml" ContentType="${TYPE}.${kind}+xml"/>`).join('') +
        '</Types>',
    ],
    ['_rels/.rels', relationships([['officeDocument', 'word/document.xml']])],
    ['word/_rels/document.xml.rels', relationships(kinds.map((kind) => [kind, `${kind}.xml`]))],
    ['word/document.xml', wordPart('document', `<w:body>${paragraphXml.map(block).join('')}</w:body>`)],
    ...kinds.map((kind) => [`word/${kind}.xml`, wordPart(ROOTS[kind] ?? kind, others[kind])]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])), { mtime: '2020-01-01' });
}
