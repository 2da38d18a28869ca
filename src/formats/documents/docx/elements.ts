// Small questions about WordprocessingML elements.
import type { PlacedElement } from '../placed-xml.ts';

export const elementsIn = (parent?: PlacedElement): PlacedElement[] =>
  parent?.children.filter((child) => typeof child !== 'string') ?? [];

export const childOf = (parent: PlacedElement | undefined, name: string): PlacedElement | undefined =>
  parent?.children.find((child): child is PlacedElement => typeof child !== 'string' && child.name === name);

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Whatever its prefix. */
export function attributeOf(element: PlacedElement | undefined, name = 'val'): string | undefined {
  for (const key in element?.attributes) if (localName(key) === name) return element.attributes[key];
  return undefined;
}

/** The state of a switch such as `<w:b/>`. Undefined if it is not there. */
export const isOn = (element?: PlacedElement): boolean | undefined =>
  element && !/^(?:0|false|off|none)$/.test(attributeOf(element) ?? '');
