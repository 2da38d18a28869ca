// Word documents. A unit is a paragraph, and an export rewrites only the paragraphs that changed.
import type { Skipped } from '../../resources/types.ts';
import { declareXmlUtf8 } from '../placed-xml.ts';
import type { Brief, DocumentUnit, FileReader, Translation } from '../types.ts';
import { packArchive, withContent, type Entry } from './archive.ts';
import { attributeOf, childOf } from './elements.ts';
import { inPart, WordPackage } from './package.ts';
import { PartWriter } from './part-writer.ts';
import { walkPart, type PartParagraph, type PartSummary } from './part.ts';
import { scriptOf } from './run-format.ts';
import { Styles } from './styles.ts';

const HIDDEN = 'hidden text';
const excerpt = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;

function unitOf({ source, codes, place, element }: PartParagraph, part?: string): DocumentUnit {
  const style = attributeOf(childOf(childOf(element, 'pPr'), 'pStyle')) ?? '';
  const role =
    /^(?:Heading|Title|Subtitle|Caption)/i.exec(style)?.[0] ?? (/^TOC\d/.test(style) ? 'Table of contents' : undefined);
  const context = [part, place, role].filter(Boolean).join(', ');
  const brief: Brief = {
    ...(context && { context }),
    ...(codes.size > 0 && { codes: Object.fromEntries([...codes].map(([id, { label }]) => [id, label])) }),
  };
  return { source, paragraph: true, ...((context || codes.size > 0) && { brief }) };
}

function languageOf({ source, format }: PartParagraph, styles: Styles): string | undefined {
  const script = scriptOf(source.text);
  const slot = script === 'latin' ? 'val' : script;
  return attributeOf(childOf(format.properties, 'lang'), slot) ?? attributeOf(styles.language, slot);
}

function warningsOf(
  summaries: readonly PartSummary[],
  skipped: readonly Skipped[],
  unread: readonly string[],
): string[] {
  return [
    summaries.some(({ revisions }) => revisions > 0) &&
      'The document has tracked changes. Insertions are translated and stay tracked; deletions are kept as they are. For fewer tags, accept the changes in Word first.',
    skipped.some(({ why }) => why.startsWith(HIDDEN)) &&
      'The document has hidden text, which is kept and not translated.',
    summaries.some(({ bindings }) => bindings > 0) &&
      'Some content controls take their text from document data. A translated control loses that link, or Word would put the source back.',
    unread.length > 0 && `Text in the document's ${unread.join(' and ')} is not translated. Check it in Word.`,
  ].filter((warning) => warning !== false);
}

export const readDocx: FileReader = (bytes, languages) => {
  const word = new WordPackage(bytes);
  const styles = word.styles ? inPart(word.styles, ({ text }) => new Styles(text)) : new Styles();
  const units: DocumentUnit[] = [];
  const skipped: Skipped[] = [];
  const lengths = new Map<string | undefined, number>();
  let encoding: string | undefined;

  const summaries = word.parts.map((part) => {
    const add = (paragraph: PartParagraph): void => {
      if (paragraph.isCopy) return;
      for (const [why, text] of paragraph.withheld) {
        if (why === HIDDEN || /\p{L}/u.test(text))
          skipped.push({ where: `${part.entry.name}, paragraph ${paragraph.number}`, why: `${why}: ${excerpt(text)}` });
      }
      if (paragraph.unit === undefined) return;
      units.push(unitOf(paragraph, part.context));
      const language = languageOf(paragraph, styles);
      lengths.set(language, (lengths.get(language) ?? 0) + paragraph.source.text.length);
    };
    const summary = inPart(part.entry, (file) => {
      encoding ??= file.encoding;
      return walkPart(file.text, part, styles, (block) => block.forEach(add));
    });
    for (const text of summary.descriptions)
      skipped.push({ where: part.entry.name, why: `alt text of an image: ${excerpt(text)}` });
    return summary;
  });

  function write(translations: readonly (Translation | undefined)[]): Uint8Array {
    const changed = new Map<Entry, Entry>();
    let next = 0;
    word.parts.forEach((part, at) => {
      const own = translations.slice(next, (next += summaries[at].units));
      if (!own.some(Boolean)) return;
      inPart(part.entry, (file) => {
        const writer = new PartWriter(file.text, languages);
        walkPart(file.text, part, styles, (block) => writer.addBlock(block, (unit) => own[unit]?.segment));
        if (writer.changes.length > 0)
          changed.set(part.entry, withContent(part.entry, file.patch(writer.changes, declareXmlUtf8)));
      });
    });
    return changed.size > 0 ? packArchive(word.entries.map((entry) => changed.get(entry) ?? entry)) : bytes;
  }

  const from = [...lengths].sort((a, b) => b[1] - a[1]).at(0)?.[0];
  return {
    format: 'docx',
    encoding: encoding ?? 'utf-8',
    declared: from && !/^(?:x-|zxx|und)/.test(from) ? { from } : {},
    count: summaries[0].paragraphs,
    units,
    warnings: warningsOf(summaries, skipped, word.unread),
    skipped,
    write,
  };
};
