import type { Row } from '../../storage/records.ts';
import type { Tag } from '../../text/segment.ts';
import { tagKey } from '../../text/tag-order.ts';
import './tags.css';

export type ChipRow = Pick<Row, 'source' | 'brief'>;

const KIND_NAMES = { open: 'Opening tag', close: 'Closing tag', standalone: 'Tag' };

/** What the style sheet draws a chip from. Its number is generated content, so it is never copied or counted. */
export function chipAttributes(tag: Omit<Tag, 'at'>, { source, brief }: ChipRow): Record<string, string> {
  const number = [...new Set(source.tags.map(({ id }) => id))].indexOf(tag.id) + 1;
  const code = number ? brief?.codes?.[tag.id] : 'not in the source';
  const name = `${KIND_NAMES[tag.kind]}${number ? ` ${number}` : ''}${code ? `: ${code}` : ''}`;
  return {
    role: 'img',
    'aria-label': name,
    title: name,
    'data-tag': tagKey(tag),
    'data-kind': tag.kind,
    'data-number': String(number || '?'),
  };
}

export function sourceTagUnder(element: EventTarget | null, { source }: ChipRow): Tag | undefined {
  const chip = element instanceof Element ? element.closest<HTMLElement>('.source [data-tag]') : null;
  return source.tags.find((tag) => tagKey(tag) === chip?.dataset.tag);
}
