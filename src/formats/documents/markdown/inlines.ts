// The running text of one block, and the alt texts and titles inside it.
import type { Definition, Html, Image, ImageReference, Link, LinkReference, PhrasingContent } from 'mdast';
import type { TextRange } from '../../../text/change.ts';
import { describeElement, isCode, VOID, wantsTranslation } from '../html/elements.ts';
import { maskTemplates, scanMarkup, type Markup } from '../html/markup.ts';
import { passageOf, type Passage } from '../html/passages.ts';
import { attributePassages } from '../html/runs.ts';
import { tooDeep } from '../html/scanner.ts';
import { DOCUMENT_LIMITS } from '../limits.ts';
import type { TextFile } from '../text-file.ts';
import { rangeOf, type ParsedMarkdown } from './syntax.ts';
import { escapeMarkdown, writeMarkdown, type MarkdownCode } from './writing.ts';

const EMPHASIS = {
  emphasis: { element: 'em', meaning: 'italic' },
  strong: { element: 'strong', meaning: 'bold' },
  delete: { element: 'del', meaning: 'struck out' },
};
/** A keyword of GitHub's that opens a quote, and a heading's own anchor. */
const [ALERT, ANCHOR] = [/^\[![A-Z]+\][\s>]*/, / ?\{#[\w-]+\}$/];

/** A node's HTML at its length in the file, with spaces for the marks of the quotes and lists around it. */
export function embeddedHtml(node: Html, text: string): string {
  const { start, end } = rangeOf(node);
  const lines = node.value.split(/(\r\n|\n|\r)/);
  const blank = (line: string, at: number): string => {
    const length = lines[at]?.trimStart().length ?? 0;
    return at % 2 === 1 || at === 0 ? line : line.slice(Math.max(0, line.length - length)).padStart(line.length);
  };
  return text
    .slice(start, end)
    .split(/(\r\n|\n|\r)/)
    .map(blank)
    .join('');
}

export class InlineReader {
  readonly passages: Passage[] = [];
  private pieces: (string | MarkdownCode)[] = [];
  private ids = 0;

  constructor(
    private readonly file: TextFile,
    private readonly parsed: ParsedMarkdown,
  ) {}

  readBlock(children: readonly PhrasingContent[]): void {
    if (children.length === 0) return;
    [this.pieces, this.ids] = [[], 0];
    this.readAll(children, 0);
    const range = { start: rangeOf(children[0]).start, end: rangeOf(children.at(-1)!).end };
    const [raw, last] = [this.slice(range), this.pieces.length - 1];
    // The space after a task's box stays.
    range.start += /^[ \t]*(?:[\r\n][\s>]*)?/.exec(raw)![0].length;
    if (ALERT.test(raw) && typeof this.pieces[0] === 'string') {
      range.start += ALERT.exec(raw)![0].length;
      this.pieces[0] = this.pieces[0].replace(ALERT, '');
    }
    const tail = this.pieces[last];
    if (ANCHOR.test(raw) && typeof tail === 'string') {
      range.end -= ANCHOR.exec(raw)![0].length;
      this.pieces[last] = tail.replace(ANCHOR, '');
    }
    this.keep(passageOf(range, this.pieces, writeMarkdown));
  }

  readTitle(node: Link | Image | Definition): void {
    const range = this.parsed.titles.get(node);
    const write = (pieces: unknown[]): string => `"${pieces.join('').replace(/["\\|]|&(?=#?\w+;)/g, '\\$&')}"`;
    if (range && node.title) this.keep(passageOf(range, [node.title], write, 'Tooltip'));
  }

  private keep(passage?: Passage): void {
    if (passage) this.passages.push(passage);
  }

  private slice({ start, end }: TextRange): string {
    return this.file.text.slice(start, end);
  }

  private add(
    code: Omit<MarkdownCode, 'id' | 'kind'>,
    kind: MarkdownCode['kind'] = 'standalone',
    id = String(++this.ids),
  ): string {
    this.pieces.push({ ...code, id, kind });
    return id;
  }

  private readAll(nodes: readonly PhrasingContent[], depth: number): void {
    if (depth > DOCUMENT_LIMITS.nesting && nodes[0]) throw tooDeep(nodes[0].position!.start.line);
    const tags = nodes.map((node) => (node.type === 'html' ? this.tagOf(node) : undefined));
    const open: { name: string; id: string }[] = [];
    for (let at = 0; at < nodes.length; at++) {
      const [node, tag] = [nodes[at], tags[at]];
      if (!tag) this.readNode(node, depth, nodes[at + 1]);
      else if (tag.kind === 'end') {
        const opener = open.findLastIndex(({ name }) => name === tag.name);
        this.add(
          { ...rangeOf(node), meaning: describeElement(tag) },
          'close',
          opener < 0 ? undefined : open.splice(opener, 1)[0].id,
        );
      } else if (isCode(tag) || wantsTranslation(tag) === false) {
        at = closerOf(tags, at);
        const whole = { start: tag.start, end: rangeOf(nodes[at]).end };
        this.add({ ...whole, meaning: this.slice(whole) });
      } else {
        this.passages.push(...this.attributesOf(tag, node as Html));
        const code = { ...rangeOf(node), meaning: describeElement(tag) };
        if (isEmpty(tag)) this.add({ ...code, ...(tag.name === 'br' && { gap: { start: tag.end, end: tag.end } }) });
        else if (open.push({ name: tag.name, id: this.add(code, 'open') }) > DOCUMENT_LIMITS.nesting)
          throw tooDeep(node.position!.start.line);
      }
    }
  }

  private tagOf(node: Html): Markup | undefined {
    let tag: Markup | undefined;
    scanMarkup(maskTemplates(embeddedHtml(node, this.file.text)), rangeOf(node).start, (markup) => (tag ??= markup));
    return tag?.name ? tag : undefined;
  }

  private attributesOf(tag: Markup, node: Html): Passage[] {
    const [html, offset] = [maskTemplates(embeddedHtml(node, this.file.text)), rangeOf(node).start];
    const read = ({ start, end }: TextRange): string => html.slice(start - offset, end - offset);
    // A pipe would end a table's cell.
    return attributePassages(tag, read, (text) => text.replaceAll('|', '&#124;'));
  }

  private readNode(node: PhrasingContent, depth: number, next?: PhrasingContent): void {
    const range = rangeOf(node);
    const { start, end } = range;
    if (node.type === 'text') this.pieces.push(node.value);
    else if (node.type === 'emphasis' || node.type === 'strong' || node.type === 'delete') {
      const width = rangeOf(node.children[0]).start - start;
      const id = this.add({ start, end: start + width, ...EMPHASIS[node.type] }, 'open');
      this.readAll(node.children, depth + 1);
      this.add({ start: end - width, end, ...EMPHASIS[node.type] }, 'close', id);
    } else if (node.type === 'link' || node.type === 'linkReference') this.readLink(node, depth);
    else if (node.type === 'image' || node.type === 'imageReference') this.readImage(node);
    // The marks that continue a quote or a list on the next line go with the break.
    else if (node.type === 'break')
      this.add({ start, end: next ? rangeOf(next).start : end, meaning: 'line break', gap: { start: end, end } });
    else if (node.type === 'footnoteReference') this.add({ ...range, meaning: 'footnote' });
    else this.add({ ...range, meaning: node.type === 'inlineCode' ? `code: ${node.value}` : 'comment' });
  }

  /** `[text]` and `[text][]` find their definition by their text, so a translation must name it. */
  private namedEnd(node: Link | LinkReference | Image | ImageReference, label: TextRange): string | undefined {
    return 'referenceType' in node && node.referenceType !== 'full'
      ? `][${this.slice(label).replace(/[\r\n][\s>]*/g, ' ')}]`
      : undefined;
  }

  private readLink(node: Link | LinkReference, depth: number): void {
    const [range, label] = [rangeOf(node), this.parsed.labels.get(node)];
    const meaning = `link to ${node.type === 'link' ? node.url : node.label}`;
    if (node.type === 'link') this.readTitle(node);
    if (!label || node.children.length === 0) {
      const isBare = node.type === 'link' && !'<['.includes(this.file.text[range.start]);
      this.add({ ...range, meaning, ...(isBare && { address: node.url }) });
      return;
    }
    const id = this.add({ start: range.start, end: label.start, meaning }, 'open');
    this.readAll(node.children, depth + 1);
    this.add({ start: label.end, end: range.end, meaning, markup: this.namedEnd(node, label) }, 'close', id);
  }

  private readImage(node: Image | ImageReference): void {
    const [range, label] = [rangeOf(node), this.parsed.labels.get(node)];
    this.add({ ...range, meaning: 'image' });
    if (node.type === 'image') this.readTitle(node);
    if (!label || !node.alt) return;
    const ending = this.namedEnd(node, label);
    const write = (pieces: unknown[]): string => escapeMarkdown(pieces.join('')) + (ending ?? '');
    this.keep(passageOf({ start: label.start, end: ending ? range.end : label.end }, [node.alt], write, 'Alt text'));
  }
}

const isEmpty = (tag: Markup): boolean => VOID.has(tag.name) || tag.selfClosing;

/** The index of the tag that ends an element, or the last index if none does. */
function closerOf(tags: readonly (Markup | undefined)[], first: number): number {
  let depth = 0;
  for (let at = first; at < tags.length; at++) {
    const tag = tags[at];
    if (tag && tag.name === tags[first]!.name && !isEmpty(tag)) depth += tag.kind === 'end' ? -1 : 1;
    if (depth === 0) return at;
  }
  return tags.length - 1;
}
