// Collects the changes that put translations into the paragraphs of one part.
import { applyChanges, type TextChange, type TextRange } from '../../../text/change.ts';
import { InputError } from '../../../text/input-error.ts';
import type { Segment, Tag } from '../../../text/segment.ts';
import { tagFaults } from '../../../text/tag-order.ts';
import { isSameSegment, inlinesOf, segmentOf } from '../../../text/tags.ts';
import type { Languages } from '../../text-document.ts';
import { escapeXml, type PlacedElement } from '../placed-xml.ts';
import type { Markup } from './content.ts';
import type { PartParagraph } from './part.ts';
import type { RunFormat } from './run-format.ts';
import type { Code } from './tagging.ts';
import { TargetProperties } from './target-properties.ts';

const AS_ELEMENTS: Partial<Record<string, string>> = { '\t': 'tab', '\n': 'br', '\u2011': 'noBreakHyphen' };
const NOT_IN_XML = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const LATIN_STRETCH = /(\p{sc=Latin}(?:[\p{sc=Latin}\d\p{P} ]*[\p{sc=Latin}\d])?)/u;

/** Standalone tags may stand anywhere, but a bookmark, a comment or a field must begin before it ends. */
function orderBounds(tags: readonly Tag[], codes: ReadonlyMap<string, Code>): Tag[] {
  const ordered = tags.map((tag) => ({ ...tag }));
  const bounding = ordered.filter(({ id }) => codes.get(id)?.bounds?.length);
  const isReversed = (): boolean => {
    const last = new Map<string, number>();
    return bounding.some(({ id }) =>
      codes.get(id)?.bounds?.some((bound) => (last.get(bound) ?? 0) > Number(id) || !last.set(bound, Number(id))),
    );
  };
  // Ids count up in the order of the source.
  const ids = isReversed() ? bounding.map(({ id }) => id).sort((a, b) => Number(a) - Number(b)) : [];
  ids.forEach((id, at) => (bounding[at].id = id));
  return ordered;
}

/** Takes away the space that stood for a tab or a break, on whichever side of its tag it now is. */
function unpad({ text, tags }: Segment, codes: ReadonlyMap<string, Code>): Segment {
  const dropped = new Set(
    tags.filter(({ id }) => codes.get(id)?.padded).map(({ at }) => (text[at - 1] === ' ' ? at - 1 : at)),
  );
  if (dropped.size === 0) return { text, tags };
  let offset = 0;
  return segmentOf(
    inlinesOf({ text, tags }).map((inline) => {
      if (typeof inline !== 'string') return inline;
      const start = offset;
      offset += inline.length;
      return inline.replace(/^ | $/g, (space, at: number) => (dropped.has(start + at) ? '' : space));
    }),
  );
}

export class PartWriter {
  readonly changes: TextChange[] = [];
  /** Those of the block being written. A paragraph takes in the changes of its text boxes. */
  private pending: TextChange[] = [];
  private readonly unbound = new Set<PlacedElement>();
  private properties?: TargetProperties;

  constructor(
    private readonly xml: string,
    private readonly languages: Languages,
  ) {}

  addBlock(block: readonly PartParagraph[], targetOf: (unit: number) => Segment | undefined): void {
    for (const paragraph of block.toReversed()) {
      const target = paragraph.unit === undefined ? undefined : targetOf(paragraph.unit);
      if (!target || isSameSegment(target, paragraph.source)) continue;
      if (tagFaults(paragraph.source, target))
        throw new InputError(
          `The translation of "${paragraph.source.text.slice(0, 40)}" has broken tags. Repair them first.`,
        );
      const { contentStart: from, contentEnd: to } = paragraph.element;
      const insert = this.rewrite(paragraph, target);
      this.pending = [...this.pending.filter((change) => change.from < from || change.to > to), { from, to, insert }];
      // Word would overwrite the translation with the data that a control is bound to.
      for (const binding of paragraph.bindings.filter((found) => !this.unbound.has(found))) {
        this.unbound.add(binding);
        this.pending.push({ from: binding.start, to: binding.end, insert: '' });
      }
    }
    for (const change of this.pending.splice(0)) this.changes.push(change);
  }

  private copy({ start, end }: TextRange): string {
    const inside = this.pending
      .filter(({ from, to }) => from >= start && to <= end)
      .map(({ from, to, insert }) => ({ from: from - start, to: to - start, insert }));
    return applyChanges(
      this.xml.slice(start, end),
      inside.sort((a, b) => a.from - b.from),
    );
  }

  private write(markup: Markup = []): string {
    return markup.map((piece) => (typeof piece === 'string' ? piece : this.copy(piece))).join('');
  }

  private rewrite({ element, head, tail, format, codes }: PartParagraph, target: Segment): string {
    const properties = (this.properties ??= new TargetProperties(
      this.xml,
      element.tagName.slice(0, -1),
      this.languages,
    ));
    const formats = [format];
    const pieces = inlinesOf(unpad({ text: target.text, tags: orderBounds(target.tags, codes) }, codes)).map(
      (inline) => {
        if (typeof inline === 'string') return runsOf(inline, formats[formats.length - 1], properties);
        const code = codes.get(inline.id)!;
        if (inline.kind === 'open') formats.push(code.format ?? format);
        if (inline.kind === 'close') formats.pop();
        return this.write(inline.kind === 'close' ? code.close : code.open);
      },
    );
    return properties.ofParagraph(element) + this.write(head) + pieces.join('') + this.write(tail);
  }
}

function runsOf(text: string, format: RunFormat, properties: TargetProperties): string {
  const { prefix: w, isRightToLeft } = properties;
  const contentOf = (piece: string, at: number): string =>
    at % 2 === 1
      ? `<${w}${AS_ELEMENTS[piece] ?? ''}/>`
      : piece && `<${w}t xml:space="preserve">${escapeXml(piece)}</${w}t>`;
  const clean = text.replace(NOT_IN_XML, '');
  // Word reverses the order of Latin words in a right-to-left run.
  return (isRightToLeft ? clean.split(LATIN_STRETCH) : [clean])
    .map((stretch, at) => {
      const content = stretch
        .split(/([\t\n\u2011])/)
        .map(contentOf)
        .join('');
      return content && `<${w}r>${properties.ofRun(format, isRightToLeft && at % 2 === 0)}${content}</${w}r>`;
    })
    .join('');
}
