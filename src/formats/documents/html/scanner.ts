import { InputError } from '../../../text/input-error.ts';
import { DOCUMENT_LIMITS } from '../limits.ts';
import type { TextFile } from '../text-file.ts';
import {
  BLOCKS,
  describeElement,
  IMPLIED_ENDS,
  isCode,
  LABELS,
  PARAGRAPH,
  VOID,
  wantsTranslation,
} from './elements.ts';
import { maskTemplates, scanMarkup, type Markup } from './markup.ts';
import type { Passage } from './passages.ts';
import { attributePassages, runPassage, splitMenu, textPieces, type Piece, type Read } from './runs.ts';

interface OpenElement {
  tag: Markup;
  block: boolean;
  translated: boolean;
}

export const tooDeep = (line: number): InputError =>
  new InputError(`Line ${line} is nested deeper than the limit of ${DOCUMENT_LIMITS.nesting} levels.`);

/** Finds the passages of a page, or of the pieces of HTML in another file, in one pass over the tags as written. */
export class HtmlScanner {
  readonly passages: Passage[] = [];
  /** Whether a whole page or its body is marked as not to be translated. */
  isForbidden = false;
  private readonly open: OpenElement[] = [];
  private run: Piece[] = [];
  /** The outermost open element that is kept whole. */
  private kept?: OpenElement;
  private read: Read = () => '';

  constructor(private readonly file: TextFile) {}

  /** Whether text at the place reached is for translation. */
  get isTranslating(): boolean {
    return !this.kept && (this.open.at(-1)?.translated ?? true);
  }

  scan(html: string, offset = 0, onMarkup?: (markup: Markup) => void): void {
    const masked = maskTemplates(html);
    this.read = ({ start, end }) => masked.slice(start - offset, end - offset);
    let from = offset;
    scanMarkup(masked, offset, (markup) => {
      this.addText(from, markup.start);
      from = markup.end;
      onMarkup?.(markup);
      if (markup.kind === 'start') this.startElement(markup);
      else if (markup.kind === 'end') this.endElement(markup);
      else if (markup.kind === 'doctype') this.endRun();
      else this.add({ ...markup, id: '', kind: 'standalone', meaning: 'comment', unseen: true });
    });
    // A tag that the end of the file cuts off is not text.
    const cut = masked.slice(from - offset).search(/<\/?[a-z]/i);
    this.addText(from, cut < 0 ? offset + html.length : from + cut);
    this.endRun();
  }

  private add(piece: Piece): void {
    if (this.isTranslating) this.run.push(piece);
  }

  private addText(start: number, end: number): void {
    if (this.isTranslating) for (const piece of textPieces(this.read({ start, end }), start)) this.run.push(piece);
  }

  private addTag(tag: Markup, kind: 'open' | 'close' | 'standalone', opener = tag): void {
    const { start, end } = tag;
    const gap = tag.name === 'br' ? { start: end, end } : undefined;
    this.add({ id: String(opener.start), kind, start, end, gap, meaning: describeElement(opener) });
  }

  private endRun(): void {
    for (const run of splitMenu(this.run)) {
      const passage = runPassage(run, LABELS.get(this.open.at(-1)?.tag.name ?? ''));
      if (passage) this.passages.push(passage);
    }
    this.run = [];
  }

  /** Closes the elements from a depth on, though they have no end tags. */
  private closeFrom(depth: number): void {
    const closed = this.open.slice(depth);
    const endsKept = closed.some((element) => element === this.kept);
    if (endsKept || (!this.kept && closed.some(({ block }) => block))) this.endRun();
    if (endsKept) this.kept = undefined;
    this.open.length = depth;
  }

  private implyEnds({ ends, within }: typeof PARAGRAPH): void {
    for (let at = this.open.length - 1; at >= 0 && !within.has(this.open[at].tag.name); at--)
      if (ends.has(this.open[at].tag.name)) this.closeFrom(at);
  }

  private startElement(tag: Markup): void {
    if (
      BLOCKS.has(tag.name) &&
      !/^(?:select|option|optgroup|textarea|datalist|noscript|style|meta|link|area|title)$/.test(tag.name)
    )
      this.implyEnds(PARAGRAPH);
    const implied = IMPLIED_ENDS.get(tag.name);
    if (implied) this.implyEnds(implied);
    const translated = !this.kept && !isCode(tag) && (wantsTranslation(tag) ?? this.isTranslating);
    const block = BLOCKS.has(tag.name) || !this.isTranslating;
    const empty = VOID.has(tag.name) || tag.selfClosing;
    if (/^(?:html|body)$/.test(tag.name) && wantsTranslation(tag) === false) this.isForbidden = true;
    if (translated) this.passages.push(...attributePassages(tag, this.read));
    if (block && !this.kept) this.endRun();
    else if (empty) this.addTag(tag, 'standalone');
    else if (translated) this.addTag(tag, 'open');
    if (empty) return;
    const element = { tag, block, translated };
    if (isCode(tag) || (!translated && !block)) this.kept ??= element;
    if (this.open.push(element) > DOCUMENT_LIMITS.nesting) throw tooDeep(this.file.lineAt(tag.start));
  }

  private endElement(tag: Markup): void {
    const depth = this.open.findLastIndex((element) => element.tag.name === tag.name);
    const element = this.open[depth];
    if (!element) {
      if (!BLOCKS.has(tag.name)) this.addTag(tag, tag.name === 'br' ? 'standalone' : 'close');
      else if (!this.kept) this.endRun();
    } else if (element === this.kept && !element.block) {
      this.kept = undefined;
      this.open.length = depth;
      const whole = { start: element.tag.start, end: tag.end };
      const content = this.file.text.slice(element.tag.end, Math.min(tag.start, element.tag.end + 80));
      const meaning = `${describeElement(element.tag)}: ${content}`;
      this.add({ ...whole, id: '', kind: 'standalone', meaning, unseen: /^(?:script|template)$/.test(tag.name) });
    } else if (element.block || this.kept) this.closeFrom(depth);
    else {
      // Crossed inline tags leave each other open.
      this.addTag(tag, 'close', element.tag);
      this.open.splice(depth, 1);
    }
  }
}
