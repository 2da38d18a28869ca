// Walks the paragraphs of one part. Reading and writing both do, so nothing but the units is held between them.
import { showTags } from '../../../text/tags.ts';
import { walkXml, type PlacedElement } from '../placed-xml.ts';
import { ContentReader, type Paragraph } from './content-reader.ts';
import { attributeOf, childOf, elementsIn } from './elements.ts';
import type { TextPart } from './package.ts';
import type { Styles } from './styles.ts';
import { tagContent, type Tagged } from './tagging.ts';

export interface PartParagraph extends Paragraph, Tagged {
  /** Counts the part's paragraphs from 1. */
  number: number;
  /** Its unit among those of the part. Absent if it has no text. */
  unit?: number;
  /** It is the copy of a text box's paragraph that older programs show. */
  isCopy: boolean;
  place?: 'Table' | 'Text box';
  /** The data bindings of the content controls around it. */
  bindings: PlacedElement[];
}

export interface PartSummary {
  paragraphs: number;
  units: number;
  /** Tracked changes. */
  revisions: number;
  bindings: number;
  /** The alternative texts of images. */
  descriptions: string[];
}

interface Surroundings {
  reader: ContentReader;
  place?: PartParagraph['place'];
  bindings: PlacedElement[];
  deleted?: boolean;
  /** Within `mc:AlternateContent`: the units of its first branch, by their source. */
  originals?: Map<string, number[]>;
  isFallback?: boolean;
}

const REVISION = /^(?:ins|del|moveFrom|moveTo|cellIns|cellDel|\w+PrChange)$/;
const isOpen = (element?: PlacedElement): boolean => element !== undefined && element.end === element.contentStart;

/** `onBlock` gets each outermost paragraph, followed by those in its text boxes. */
export function walkPart(
  xml: string,
  { links }: TextPart,
  styles: Styles,
  onBlock: (paragraphs: PartParagraph[]) => void,
): PartSummary {
  const summary: PartSummary = { paragraphs: 0, units: 0, revisions: 0, bindings: 0, descriptions: [] };
  const newReader = (): ContentReader => new ContentReader(xml, styles, links);
  let block: PartParagraph[] = [];
  /** DrawingML has paragraphs too, so Word's are known by the prefix of the root. */
  let paragraphTag: string | undefined;

  function addParagraph(
    element: PlacedElement,
    { reader, place, bindings, originals, isFallback }: Surroundings,
  ): void {
    const paragraph = reader.read(element);
    const tagged = tagContent(paragraph.content);
    const key = originals ? showTags(tagged.source) : '';
    const original = isFallback ? originals?.get(key)?.shift() : undefined;
    const unit = original ?? (tagged.source.text.trim() ? summary.units++ : undefined);
    if (originals && !isFallback && unit !== undefined) originals.set(key, [...(originals.get(key) ?? []), unit]);
    block.push({
      ...paragraph,
      ...tagged,
      number: summary.paragraphs,
      unit,
      isCopy: original !== undefined,
      place,
      bindings,
    });
  }

  function note(element: PlacedElement): void {
    if (REVISION.test(element.name)) summary.revisions++;
    else if (element.name === 'dataBinding') summary.bindings++;
    else if (element.name === 'docPr' && element.attributes.descr) summary.descriptions.push(element.attributes.descr);
  }

  function visit(element: PlacedElement, outside: Surroundings): void {
    const { name } = element;
    let inside = outside;
    note(element);
    if (element.tagName === paragraphTag) {
      summary.paragraphs++;
      if (!outside.deleted) addParagraph(element, outside);
    } else if (name === 'txbxContent') inside = { ...outside, reader: newReader(), place: 'Text box' };
    else if (name === 'del' || name === 'moveFrom') inside = { ...outside, deleted: true };
    else if (name === 'AlternateContent' && !outside.originals) {
      const originals = new Map<string, number[]>();
      elementsIn(element).forEach((branch, at) => visit(branch, { ...outside, originals, isFallback: at > 0 }));
      return;
    } else if (name === 'sdt' && childOf(childOf(element, 'sdtContent'), 'p')) {
      const binding = childOf(childOf(element, 'sdtPr'), 'dataBinding');
      if (binding) inside = { ...outside, bindings: [...outside.bindings, binding] };
    }
    for (const child of element.children) if (typeof child !== 'string') visit(child, inside);
  }

  const reader = newReader();
  let table: PlacedElement | undefined;
  let control: PlacedElement | undefined;
  let bound: { control?: PlacedElement; binding: PlacedElement }[] = [];
  walkXml(xml, {
    isUnit(element) {
      const { name, tagName } = element;
      paragraphTag ??= `${tagName.slice(0, -name.length)}p`;
      if (tagName === paragraphTag || name === 'AlternateContent') return true;
      note(element);
      if (name === 'tbl' && !isOpen(table)) table = element;
      else if (name === 'sdt') control = element;
      else if (name === 'dataBinding' && attributeOf(element, 'xpath')) bound.push({ control, binding: element });
      return false;
    },
    onUnit(unit) {
      block = [];
      bound = bound.filter((item) => isOpen(item.control));
      visit(unit, {
        reader,
        place: isOpen(table) ? 'Table' : undefined,
        bindings: bound.map(({ binding }) => binding),
      });
      onBlock(block);
    },
  });
  return summary;
}
