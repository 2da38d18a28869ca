// Reads the XML of paragraphs, in the order of one part, into their content.
import { descendants, textOf } from '../../resources/xml.ts';
import type { PlacedElement } from '../placed-xml.ts';
import { isMark, joinMarks, type Content, type Mark, type Markup } from './content.ts';
import { attributeOf, childOf, elementsIn, isOn } from './elements.ts';
import { describeField, Fields, isComputed } from './fields.ts';
import { formatOf, scriptOf, type RunFormat, type Script } from './run-format.ts';
import type { Styles } from './styles.ts';

/** What Word makes again by itself, and the optional hyphens of words that will be gone. */
const DROPPED = new Set(['proofErr', 'lastRenderedPageBreak', 'softHyphen']);
const SEPARATORS = new Set(['tab', 'ptab', 'br', 'cr']);
/** Word's own bookmarks for the last edit and for copied text. Nothing points at them. */
const IDLE_BOOKMARK = /^_(?:GoBack|Hlk)/;
const WRAPPERS = new Map(
  Object.entries({
    hyperlink: 'link',
    fldSimple: 'field',
    sdt: 'content control',
    smartTag: 'smart tag',
    customXml: 'custom XML',
    ins: 'insertion',
    moveTo: 'moved text',
    dir: 'text direction',
    bdo: 'text direction',
  }),
);
const MARKS: readonly [RegExp, string][] = [
  [/^p?tab$/, 'tab'],
  [/^(?:br|cr)$/, 'break'],
  [/^(?:drawing|pict|AlternateContent)$/, 'image or shape'],
  [/^object$/, 'embedded object'],
  [/^sym$/, 'symbol'],
  [/^footnoteRef/, 'footnote'],
  [/^endnoteRef/, 'endnote'],
  [/^(?:comment|annotationRef)/, 'comment'],
  [/^bookmark/, 'bookmark'],
  [/^oMath/, 'equation'],
  [/^(?:del|moveFrom)$/, 'deleted text'],
];

export interface Paragraph {
  element: PlacedElement;
  content: Content[];
  /** Idle bookmarks, which move to the paragraph's edges so as to need no tags. */
  head: Markup;
  tail: Markup;
  /** Text that is not offered, by the reason. */
  withheld: Map<string, string>;
}

const shownText = (element: PlacedElement): string =>
  descendants(element, 't', 'txbxContent')
    .map((found) => (found.name === 't' ? textOf(found) : ''))
    .join('');

function markOf(element: PlacedElement, markup: Markup = [element]): Mark {
  const label = MARKS.find(([pattern]) => pattern.test(element.name))?.[1];
  const range = /^(\w+)(?:Start|End)$/.exec(element.name)?.[1];
  const bounds = range ? [`${range} ${attributeOf(element, 'id') ?? ''}`] : [];
  return { kind: 'mark', markup, labels: label ? [label] : [], separates: SEPARATORS.has(element.name), bounds };
}

/** The XML of an element around the content of one within it. */
const around = (outer: PlacedElement, inner: PlacedElement): [Markup, Markup] => [
  [{ start: outer.start, end: inner.contentStart }],
  [{ start: inner.contentEnd, end: outer.end }],
];

export class ContentReader {
  private readonly fields = new Fields();
  private readonly formats = new Map<string, RunFormat>();
  private readonly idleBookmarks = new Set<string | undefined>();
  private paragraph!: Paragraph;
  private script: Script = 'latin';
  private styleHides = false;

  constructor(
    private readonly xml: string,
    private readonly styles: Styles,
    private readonly links: ReadonlyMap<string, string>,
  ) {}

  read(element: PlacedElement): Paragraph {
    const properties = childOf(element, 'pPr');
    this.paragraph = { element, content: [], head: [], tail: [], withheld: new Map() };
    this.script = scriptOf(shownText(element));
    this.styleHides = this.styles.hides(attributeOf(childOf(properties, 'pStyle')));
    this.paragraph.content = this.contentOf(element, properties);
    return this.paragraph;
  }

  private withhold(why: string, text: string): void {
    const { withheld } = this.paragraph;
    if (text) withheld.set(why, (withheld.get(why) ?? '') + text);
  }

  private contentOf(parent: PlacedElement, properties?: PlacedElement): Content[] {
    const content: Content[] = [];
    for (const child of elementsIn(parent)) {
      const { name } = child;
      if (child === properties || DROPPED.has(name)) continue;
      if (name === 'r') this.addRun(child, content);
      else if (WRAPPERS.has(name)) this.addWrapper(child, content);
      else if (name === 'bookmarkStart' && IDLE_BOOKMARK.test(attributeOf(child, 'name') ?? '')) {
        this.idleBookmarks.add(attributeOf(child, 'id'));
        this.paragraph.head.push(child);
      } else if (name === 'bookmarkEnd' && this.idleBookmarks.has(attributeOf(child, 'id')))
        this.paragraph.tail.push(child);
      else {
        if (name === 'AlternateContent') this.withhold('text of a special object', shownText(child));
        content.push(markOf(child));
      }
    }
    return content;
  }

  private labelOf(wrapper: PlacedElement): string {
    const label = WRAPPERS.get(wrapper.name) ?? '';
    if (wrapper.name === 'fldSimple') return describeField(attributeOf(wrapper, 'instr') ?? '');
    if (wrapper.name === 'ins') return `${label} by ${attributeOf(wrapper, 'author') ?? 'an unknown author'}`;
    if (wrapper.name !== 'hyperlink') return label;
    const target = this.links.get(attributeOf(wrapper, 'id') ?? '');
    return target ? `link to ${target}` : 'link within the document';
  }

  private addWrapper(element: PlacedElement, siblings: Content[]): void {
    const label = this.labelOf(element);
    const inner = element.name === 'sdt' ? childOf(element, 'sdtContent') : element;
    if (!inner || isComputed(attributeOf(element, 'instr') ?? '') || childOf(childOf(element, 'sdtPr'), 'checkbox')) {
      siblings.push({ ...markOf(element), labels: [label] });
      return;
    }
    const properties = elementsIn(inner).find(({ name }) => /^(?:smartTagPr|customXmlPr|fldData)$/.test(name));
    const content = this.contentOf(inner, properties);
    const [open, close] = around(element, inner);
    if (content.every(isMark)) {
      const mark = joinMarks(content);
      siblings.push({ ...mark, markup: [...open, ...(properties ? [properties] : []), ...mark.markup, ...close] });
      return;
    }
    // Word would overwrite the translation with the data that a control is bound to.
    const binding = childOf(childOf(element, 'sdtPr'), 'dataBinding');
    if (binding)
      open.splice(0, 1, { start: element.start, end: binding.start }, { start: binding.end, end: inner.contentStart });
    if (properties) open.push(properties);
    const last = siblings.at(-1);
    // Word starts a new insertion every minute.
    if (element.name === 'ins' && last?.kind === 'wrapper' && last.label === label)
      for (const item of content) last.content.push(item);
    else siblings.push({ kind: 'wrapper', open, close, label, content });
  }

  private formatOf(properties?: PlacedElement): RunFormat {
    const key = this.script + (properties ? this.xml.slice(properties.start, properties.end) : '');
    let format = this.formats.get(key);
    if (!format) this.formats.set(key, (format = formatOf(properties, this.script)));
    return format;
  }

  private addRun(run: PlacedElement, content: Content[]): void {
    const properties = childOf(run, 'rPr');
    const format = this.formatOf(properties);
    // Hiding by a paragraph style and by a character style cancel out.
    const hidden =
      isOn(childOf(properties, 'vanish')) ??
      this.styleHides !== this.styles.hides(attributeOf(childOf(properties, 'rStyle')));
    const open: Markup = [{ start: run.start, end: run.contentStart }, ...(properties ? [properties] : [])];
    const close = `</${run.tagName}>`;
    for (const child of elementsIn(run)) {
      const { name } = child;
      if (child === properties || DROPPED.has(name)) continue;
      const text =
        name === 't' ? textOf(child).replace(/[\r\n]/g, ' ') : name === 'noBreakHyphen' ? '\u2011' : undefined;
      const isOffered = !hidden && !this.fields.hideText;
      if (text !== undefined && isOffered) {
        if (text) content.push({ kind: 'words', text, format });
        continue;
      }
      const base = name === 'ruby' && isOffered ? childOf(child, 'rubyBase') : undefined;
      const inner = base && this.contentOf(base);
      if (base && inner && !inner.every(isMark)) {
        const [before, after] = around(child, base);
        const reading = shownText(childOf(child, 'rt') ?? base);
        this.withhold('ruby reading', reading);
        content.push({
          kind: 'wrapper',
          open: [...open, ...before],
          close: [...after, close],
          label: `ruby ${reading}`,
          content: inner,
        });
        continue;
      }
      const mark = markOf(child, [...open, child, close]);
      if (name === 'instrText') this.fields.instruct(textOf(child));
      if (text && hidden) mark.labels.push('hidden text');
      if (text) this.withhold(hidden ? 'hidden text' : 'text that a field computes', text);
      if (name === 'fldChar') this.fields.add(attributeOf(child, 'fldCharType'), mark, content);
      else content.push(mark);
    }
  }
}
