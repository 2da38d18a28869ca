// TMX 1.1 to 1.4.
import type { Segment, Tag } from '../../text/segment.ts';
import type { Collector } from './collector.ts';
import type { Variant } from './types.ts';
import type { UnitReader } from './xml-formats.ts';
import { childrenNamed, languageOf, textOf, type XmlElement } from './xml.ts';

export const PREVIOUS_PROP = 'x-previous';
export const FORBIDDEN_PROP = 'x-forbidden';

/** Gives the tags of one unit their ids, so that a tag has the same id in every language. */
class TagIds {
  private readonly byKey = new Map<string, string>();
  private taken: Set<string> | undefined;
  private next = 1;

  constructor(private readonly unit: XmlElement) {}

  /** `x` is TMX's own link between languages. Tags without it correspond by `key`. */
  of(x: string | undefined, key: string): string {
    const id = x ?? this.byKey.get(key) ?? this.unused();
    if (!this.byKey.has(key)) this.byKey.set(key, id);
    return id;
  }

  private unused(): string {
    const links = (node: XmlElement | string): string[] =>
      typeof node === 'string' ? [] : [node.attributes.x ?? '', ...node.children.flatMap(links)];
    this.taken ??= new Set(links(this.unit));
    while (this.taken.has(String(this.next))) this.next++;
    return String(this.next++);
  }
}

/** Drops the line breaks and indentation that a pretty-printer puts around the text. Other white space counts. */
function unindent(text: string, tags: Tag[]): Segment {
  if (!text.includes('\n')) return { text, tags };
  const [first, last] = [text.length - text.trimStart().length, text.trimEnd().length];
  const start = text.slice(0, first).includes('\n') ? first : 0;
  const kept = text.slice(start, text.includes('\n', last) ? last : undefined);
  return {
    text: kept,
    tags: tags.map((tag) => ({ ...tag, at: Math.max(0, Math.min(kept.length, tag.at - start)) })),
  };
}

function readSegment(seg: XmlElement, ids: TagIds): Segment {
  let text = '';
  const tags: Tag[] = [];
  const seen: Partial<Record<string, number>> = {};
  const opened: { i: string | undefined; id: string }[] = [];
  const add = (id: string, kind: Tag['kind']): void => void tags.push({ id, kind, at: text.length });
  const visit = (node: XmlElement | string): void => {
    if (typeof node === 'string') return void (text += node.normalize('NFC'));
    const { name, attributes, children } = node;
    const { i, x, pos } = attributes;
    const nth = (seen[`<${name}`] = (seen[`<${name}`] ?? 0) + 1);
    if (name === 'ept') {
      const at = opened.findLastIndex((open) => open.i === i);
      return add(at < 0 ? ids.of(x, `ept ${nth}`) : opened.splice(at, 1)[0].id, 'close');
    }
    const id = ids.of(x, `${name} ${i ?? `#${nth}`}`);
    // What these hold is the original format's code, not text.
    if (name === 'bpt') {
      opened.push({ i, id });
      add(id, 'open');
    } else if (name === 'it') add(id, pos === 'end' ? 'close' : 'open');
    else if (name === 'ph' || name === 'ut' || children.length === 0) add(id, 'standalone');
    else {
      add(id, 'open');
      children.forEach(visit);
      add(id, 'close');
    }
  };
  seg.children.forEach(visit);
  return unindent(text, tags);
}

function readVariant(tuv: XmlElement, ids: TagIds): Variant {
  const variant: Variant = { language: languageOf(tuv) ?? '', segment: { text: '', tags: [] } };
  for (const child of tuv.children) {
    if (typeof child === 'string') continue;
    const { type } = child.attributes;
    if (child.name === 'seg') variant.segment = readSegment(child, ids);
    else if (type === FORBIDDEN_PROP) variant.forbidden = true;
    else if (type === PREVIOUS_PROP) variant.previous = textOf(child).normalize('NFC');
    // memoQ keeps the context as an escaped <seg>.
    else if (type === 'x-context-pre') variant.previous = textOf(child).replace(/<\/?seg>/g, '');
  }
  return variant;
}

export const tmxReader = (collector: Collector): UnitReader => ({
  format: 'tmx',
  kind: 'memory',
  units: ['tu'],
  read(tu, where) {
    const ids = new TagIds(tu);
    const all = childrenNamed(tu, 'tuv').map((tuv) => readVariant(tuv, ids));
    const variants = all.filter(({ language }) => language);
    if (variants.length < Math.min(2, all.length)) return collector.skip(where, 'a <tuv> names no language');
    // OmegaT keeps the context of the source, which it writes first, on the unit.
    const previous = childrenNamed(tu, 'prop').find(({ attributes }) => attributes.type === 'prev');
    if (previous && variants.length) variants[0].previous ??= textOf(previous).normalize('NFC');
    collector.add(where, variants, childrenNamed(tu, 'note').map(textOf).join('\n').trim());
  },
});
