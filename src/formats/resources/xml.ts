// Streams XML, and builds a tree for one unit at a time. saxes loads no DTD and expands no entity but XML's own five.
import { SaxesParser } from 'saxes';
import { InputError } from '../../text/input-error.ts';
import { LIMITS } from './limits.ts';

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  children: (XmlElement | string)[];
}

export interface XmlHandler {
  /** Sees each element outside the units as it opens, and says whether it is a unit. */
  isUnit(element: XmlElement, line: number): boolean;
  /** `damaged` says that the unit holds a character that XML forbids, as exports of some tools do. */
  onUnit(unit: XmlElement, line: number, damaged: boolean): void;
  /** These two see every element first, with the position after its start tag or its end tag. */
  onOpen?(element: XmlElement, tagName: string, position: number, line: number): void;
  onClose?(element: XmlElement, position: number): void;
}

export const childrenNamed = <Element extends XmlElement>({ children }: Element, name: string): Element[] =>
  children.filter((child): child is Element => typeof child !== 'string' && child.name === name);

/** The outermost elements below this one that have one of the names. */
export const descendants = <Element extends XmlElement>({ children }: Element, ...names: string[]): Element[] =>
  (children as (Element | string)[]).flatMap((child) =>
    typeof child === 'string' ? [] : names.includes(child.name) ? [child] : descendants(child, ...names),
  );

export const textOf = (node: XmlElement | string): string =>
  typeof node === 'string' ? node : node.children.map(textOf).join('');

/** The text without the line breaks and indentation of the file. */
export const wordsOf = (element: XmlElement): string =>
  textOf(element)
    .replace(/\s*\n\s*/g, ' ')
    .trim()
    .normalize('NFC');

export const languageOf = ({ attributes }: XmlElement): string | undefined =>
  (attributes['xml:lang'] ?? attributes.lang)?.trim();

const ODD_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w{1,30};)?/g;
const LONGEST_REFERENCE = 32;
const FORBIDDEN_CHARACTER = /^(?:disallowed character|malformed character entity)\.$/;
// saxes reads on from a bare ampersand to the next semicolon, and would blame that line. Only its private state
// tells such an ampersand from one in a comment or in CDATA.
const stateOf = (parser: SaxesParser): unknown => parser['state'];
const IN_REFERENCE = stateOf(new SaxesParser().write('<a>&'));

export class XmlReader {
  private readonly parser = new SaxesParser();
  private readonly open: XmlElement[] = [];
  /** The depth of the unit being built, or -1. */
  private unitDepth = -1;
  private unitLine = 0;
  private damaged = false;
  /** Where the parser last held nothing. */
  private settled = 0;
  private written = 0;
  private held = '';

  /** If the caller holds the whole text anyway, only units are limited, and an embedded file may have any length. */
  constructor(
    handler: XmlHandler,
    private readonly isHeldWhole = false,
  ) {
    const { parser, open } = this;
    parser.on('opentag', ({ name, attributes }) => {
      const element: XmlElement = { name: name.slice(name.indexOf(':') + 1), attributes, children: [] };
      handler.onOpen?.(element, name, parser.position, parser.line);
      if (open.length >= LIMITS.nesting) this.fail(`nests elements deeper than the limit of ${LIMITS.nesting}.`);
      if (this.unitDepth >= 0) open[open.length - 1].children.push(element);
      else {
        this.settled = parser.position;
        if (handler.isUnit(element, parser.line)) {
          this.unitDepth = open.length;
          this.unitLine = parser.line;
          this.damaged = false;
        }
      }
      open.push(element);
    });
    parser.on('closetag', () => {
      const element = open.pop()!;
      handler.onClose?.(element, parser.position);
      if (open.length !== this.unitDepth) return;
      this.unitDepth = -1;
      this.settled = parser.position;
      handler.onUnit(element, this.unitLine, this.damaged);
    });
    const onText = (text: string): void => {
      if (this.unitDepth >= 0) open[open.length - 1].children.push(text);
    };
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('error', ({ message }) => {
      const cause = message.replace(/^\d+:\d+: /, '');
      if (FORBIDDEN_CHARACTER.test(cause)) this.damaged = true;
      else if (/only one root|must be at the start/.test(cause)) {
        this.fail('begins a second XML document. Were two files joined? Import each by itself.');
      } else if (/tag name|attribute name/.test(cause)) {
        this.fail(`is not well-formed XML: ${cause} Is there a "<" in the text, or a no-break space in a tag?`);
      } else this.fail(`is not well-formed XML: ${cause}`);
    });
  }

  write(part: string, last: boolean): void {
    let text = this.held + part;
    if (this.written === 0) text = this.skipLeadingSpace(text);
    if (last && text.endsWith('\x1a')) text = text.slice(0, -1);
    // A reference that the block cuts in two waits for its other half.
    const cut = last ? -1 : text.indexOf('&', text.length - LONGEST_REFERENCE);
    const end = cut < 0 ? text.length : cut;
    let start = 0;
    for (const { index, 1: entity } of text.matchAll(ODD_AMPERSAND)) {
      if (index >= end || (last && /^&#?\w*$/.test(text.slice(index, index + LONGEST_REFERENCE)))) break;
      this.parser.write(text.slice(start, (start = index + 1)));
      if (stateOf(this.parser) !== IN_REFERENCE) continue;
      this.fail(
        entity
          ? `has the entity "&${entity}", which XML does not define; DTDs are never read. Write the character itself.`
          : `has a bare ampersand: "${text.slice(Math.max(0, index - 12), index + 12).replace(/\s+/g, ' ')}". Write it as "&amp;".`,
      );
    }
    this.parser.write(text.slice(start, end));
    this.held = text.slice(end);
    this.written += end;
    if ((this.unitDepth >= 0 || !this.isHeldWhole) && this.written - this.settled > LIMITS.unitCharacters) {
      const line = this.unitDepth < 0 ? this.parser.line : this.unitLine;
      this.fail(`has an element longer than the limit of ${LIMITS.unitCharacters} characters.`, line);
    }
    if (last) this.finish();
  }

  /** XML allows nothing before its declaration, but editors leave blank lines there. */
  private skipLeadingSpace(text: string): string {
    const trimmed = text.trimStart();
    this.parser.line += text.slice(0, text.length - trimmed.length).split('\n').length - 1;
    return trimmed;
  }

  private finish(): void {
    const inside = this.open.at(-1);
    if (inside || this.settled === 0) {
      throw new InputError(
        `The file is cut short: it ends on line ${this.parser.line}, ${inside ? `inside <${inside.name}>` : 'before its content'}. ` +
          'Export or copy it again.',
      );
    }
    this.parser.close();
  }

  private fail(fault: string, line = this.parser.line): never {
    throw new InputError(`Line ${line} ${fault}`);
  }
}
