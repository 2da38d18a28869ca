import type { TextRange } from '../../text/change.ts';

/** The boxes of some of a cell's text. Chips and brackets are drawn, not written, so they have no part in the offsets. */
export function boxesOf(cell: Element, { start, end }: TextRange): DOMRect[] {
  const boxes: DOMRect[] = [];
  const walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  for (let at = 0; at < end && walker.nextNode();) {
    const node = walker.currentNode as Text;
    if (at + node.length > start) {
      const range = new Range();
      range.setStart(node, Math.max(0, start - at));
      range.setEnd(node, Math.min(node.length, end - at));
      boxes.push(...range.getClientRects());
    }
    at += node.length;
  }
  return boxes;
}

export const isUnder = (cell: Element, range: TextRange, x: number, y: number): boolean =>
  boxesOf(cell, range).some(({ left, right, top, bottom }) => left <= x && x < right && top <= y && y < bottom);

export const sourceCell = (row: number): Element | null =>
  document.querySelector(`.segment[aria-rowindex="${row + 1}"] > .source`);

/** The index of the row whose source holds an element. */
export function sourceRowOf(target: EventTarget | null): number | undefined {
  const row = target instanceof Element ? target.closest('.segment > .source')?.parentElement : undefined;
  return row ? Number(row.getAttribute('aria-rowindex')) - 1 : undefined;
}
