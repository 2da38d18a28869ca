// Complex fields: a begin, an instruction, a separator, the shown result and an end, which may span paragraphs.
import { isMark, joinMarks, type Content, type Mark } from './content.ts';

/** Fields whose result Word computes: numbers, dates, properties, merged data and citations. */
const COMPUTED =
  /^\s*(?:=|(?:PAGE|PAGEREF|NUM(?:PAGES|WORDS|CHARS)|SECTION(?:PAGES)?|SEQ|NOTEREF|(?:CREATE|SAVE|PRINT)?DATE|(?:EDIT)?TIME|FILE(?:NAME|SIZE)|AUTHOR|REVNUM|MERGE(?:FIELD|REC|SEQ)|LISTNUM|AUTONUM\w*|SYMBOL|EQ|CITATION|BIBLIOGRAPHY)\b|(?:STYLE)?REF\b.*\\[nrws]\b)/i;

export const isComputed = (instruction: string): boolean => COMPUTED.test(instruction);

export function describeField(instruction: string): string {
  const [, name = '', argument = ''] = /^\s*(\S+)(?:\s+(?:\\l\s+)?"?([^"\s]+))?/.exec(instruction) ?? [];
  return /^hyperlink$/i.test(name) ? `link to ${argument}` : `field ${name}`.trim();
}

interface Field {
  id: number;
  instruction: string;
  /** The list that holds its begin, and where. */
  content: Content[];
  begin: number;
  /** Where its result starts, if that is in the same list. */
  result?: number;
  /** Text at this point of it is an instruction or a computed result. */
  hides: boolean;
  hidden: boolean;
}

export class Fields {
  private readonly open: Field[] = [];
  private count = 0;

  get hideText(): boolean {
    return this.open.at(-1)?.hides ?? false;
  }

  instruct(text: string): void {
    const field = this.open.at(-1);
    if (field && field.instruction.length < 1000) field.instruction += text;
  }

  /** Adds the mark of a `w:fldChar`. A whole field with text to translate becomes one wrapper. */
  add(type: string | undefined, mark: Mark, content: Content[]): void {
    content.push(mark);
    if (type === 'begin') {
      const begin = content.length - 1;
      this.open.push({ id: this.count++, instruction: '', content, begin, hides: true, hidden: this.hideText });
    }
    const field = this.open.at(-1);
    if (!field) return;
    mark.bounds.push(`field ${field.id}`);
    if (type === 'begin') return;
    const label = describeField(field.instruction);
    mark.labels.push(label);
    if (type === 'separate') {
      field.hides = field.hidden || isComputed(field.instruction);
      if (content === field.content) field.result = content.length;
      return;
    }
    this.open.pop();
    if (content !== field.content || field.result === undefined) return;
    const [head, shown] = [content.slice(field.begin, field.result), content.slice(field.result, -1)];
    if (shown.every(isMark) || !head.every(isMark)) return;
    content.length = field.begin;
    content.push({ kind: 'wrapper', open: joinMarks(head).markup, close: mark.markup, label, content: shown });
  }
}
