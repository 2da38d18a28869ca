import { engineInfo } from '../../translator/engine-catalogue.ts';
import type { EngineInfo } from '../../translator/types.ts';
import { TYPED } from '../editing/phrases.ts';

export const originInfo = (name: string): EngineInfo =>
  name === TYPED ? { name, label: 'Typed by you', mark: 'T' } : engineInfo(name);

/** What the style sheet draws a phrase from, in the editor and in the rows at rest alike. */
export function phraseAttributes(origin: string, index: number): Record<string, string> {
  const { name, label, mark, doubtful } = originInfo(origin);
  return {
    'data-phrase': String(index),
    'data-engine': name,
    'data-mark': mark,
    title: label,
    ...(doubtful && { 'data-doubtful': '' }),
  };
}

export function phraseUnder(element: EventTarget | null): number | undefined {
  const phrase = element instanceof Element ? element.closest<HTMLElement>('[data-phrase]') : null;
  return phrase ? Number(phrase.dataset.phrase) : undefined;
}
