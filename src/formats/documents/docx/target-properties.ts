// The properties of translated runs and paragraphs: the source's, with the target's language and direction.
import type { Languages } from '../../text-document.ts';
import { escapeAttribute, type PlacedElement } from '../placed-xml.ts';
import { childOf, elementsIn } from './elements.ts';
import type { RunFormat } from './run-format.ts';

// Word wants properties in the order of its schema.
const RUN_ORDER = (
  'rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid vanish ' +
  'webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang'
).split(' ');
const BEFORE_BIDI = (
  'pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs ' +
  'suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN'
).split(' ');
const RIGHT_TO_LEFT = /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;
const EAST_ASIAN = /^(?:Han[sti]|Jpan|Kore)$/;
const COMPLEX_TWINS = ['b', 'i', 'sz'];
const WORD_NAMESPACE = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';

function scriptCode(language: string): string {
  try {
    return new Intl.Locale(language).maximize().script ?? '';
  } catch {
    return '';
  }
}

export class TargetProperties {
  readonly isRightToLeft: boolean;
  private readonly wasRightToLeft: boolean;
  private readonly isEastAsian: boolean;
  private readonly written = [new Map<RunFormat, string>(), new Map<RunFormat, string>()];

  /** `prefix` is that of Word's elements in the part, with its colon. */
  constructor(
    private readonly xml: string,
    readonly prefix: string,
    private readonly languages: Languages,
  ) {
    this.isRightToLeft = RIGHT_TO_LEFT.test(scriptCode(languages.to));
    this.wasRightToLeft = RIGHT_TO_LEFT.test(scriptCode(languages.from));
    this.isEastAsian = EAST_ASIAN.test(scriptCode(languages.to));
  }

  private copy({ start, end }: PlacedElement): string {
    return this.xml.slice(start, end);
  }

  private element(name: string, attributes: Record<string, string> = {}): string {
    const written = Object.entries(attributes).map(
      ([key, value]) => ` ${this.prefix || 'w:'}${key}="${escapeAttribute(value)}"`,
    );
    // An attribute is in no namespace without a prefix.
    return `<${this.prefix}${name}${this.prefix ? '' : ` xmlns:w="${WORD_NAMESPACE}"`}${written.join('')}/>`;
  }

  ofRun(format: RunFormat, rightToLeft: boolean): string {
    const written = this.written[Number(rightToLeft)];
    if (!written.has(format)) written.set(format, this.writeRun(format, rightToLeft));
    return written.get(format)!;
  }

  private writeRun({ properties }: RunFormat, rightToLeft: boolean): string {
    const { prefix } = this;
    const { to } = this.languages;
    const kept = new Map(elementsIn(properties).map((child) => [child.tagName, this.copy(child)]));
    const fonts = kept.get(`${prefix}rFonts`);
    // The hint would give English quotation marks the width of a Chinese character.
    if (fonts && !this.isEastAsian) kept.set(`${prefix}rFonts`, fonts.replace(/\s[\w.-]+:hint=(["']).*?\1/, ''));
    kept.delete(`${prefix}rtl`);
    kept.delete(`${prefix}cs`);
    if (rightToLeft) kept.set(`${prefix}rtl`, this.element('rtl'));
    // Arabic and Hebrew take their weight, slant and size from properties of their own.
    for (const name of COMPLEX_TWINS) {
      const [from, twin] = this.wasRightToLeft ? [`${name}Cs`, name] : [name, `${name}Cs`];
      const source = kept.get(prefix + from);
      if (source && this.isRightToLeft !== this.wasRightToLeft)
        kept.set(prefix + twin, source.replaceAll(new RegExp(`(</?)${prefix}${from}`, 'g'), `$1${prefix}${twin}`));
    }
    const slots = { val: to, ...(this.isEastAsian && { eastAsia: to }), ...(this.isRightToLeft && { bidi: to }) };
    kept.set(`${prefix}lang`, this.element('lang', slots));
    const rank = (tagName: string): number =>
      RUN_ORDER.findIndex((name) => prefix + name === tagName) + 1 || RUN_ORDER.length + 1;
    const children = [...kept].sort(([a], [b]) => rank(a) - rank(b)).map(([, xml]) => xml);
    return `<${prefix}rPr>${children.join('')}</${prefix}rPr>`;
  }

  ofParagraph(paragraph: PlacedElement): string {
    const properties = childOf(paragraph, 'pPr');
    if (!this.isRightToLeft && !this.wasRightToLeft) return properties ? this.copy(properties) : '';
    const others = elementsIn(properties).filter(({ name }) => name !== 'bidi');
    const children = others.map((child) => this.copy(child));
    const place = others.findLastIndex(({ name }) => BEFORE_BIDI.includes(name)) + 1;
    children.splice(place, 0, this.element('bidi', this.isRightToLeft ? {} : { val: '0' }));
    return `<${this.prefix}pPr>${children.join('')}</${this.prefix}pPr>`;
  }
}
