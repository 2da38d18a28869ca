import type { Chart, Span } from '../../chart/chart.ts';
import { isWord } from '../../text/tokens.ts';
import type { SlotSpan } from './slot-spans.ts';
import type { Template } from './template.ts';

/** A template laid over a clause. */
export interface Fit extends Span {
  template: Template;
  /** Where each item lies. A slot is `same` if it has the words that it had in the unit. */
  places: (Span & { same?: boolean })[];
  /** The tokens of words that the template itself translates: the fixed ones and those of unchanged slots. */
  known: number;
}

const FEWEST_KNOWN = 3;
const LEAST_KNOWN_SHARE = 0.3;

export const isTrustworthy = ({ start, end, known }: Fit): boolean =>
  known >= Math.max(FEWEST_KNOWN, LEAST_KNOWN_SHARE * (end - start));

/** `starting` has the chart's possible fillers by their start. */
export function fitTemplate(
  template: Template,
  { tokens }: Chart,
  clause: Span,
  starting: readonly SlotSpan[][],
): Fit | undefined {
  const { items, slots } = template;
  const failed = new Set<string>();
  function placesOf(item: string | number, start: number): Fit['places'] {
    if (typeof item === 'string') return tokens[start].key === item ? [{ start, end: start + 1, same: true }] : [];
    const { keys, kind } = slots[item];
    const isSame = keys.every((key, i) => tokens[start + i]?.key === key);
    const others = starting[start].filter((span) => (span.kind === 'number') === (kind === 'number'));
    return isSame ? [{ start, end: start + keys.length, same: true }, ...others] : others;
  }
  function lay(item: number, at: number): Fit['places'] | undefined {
    if (item === items.length || at >= clause.end) return item === items.length && at === clause.end ? [] : undefined;
    if (failed.has(`${item} ${at}`)) return undefined;
    for (const place of placesOf(items[item], at)) {
      const rest = lay(item + 1, place.end);
      if (rest) return [place, ...rest];
    }
    failed.add(`${item} ${at}`);
    return undefined;
  }
  const places = lay(0, clause.start);
  if (!places) return undefined;
  const known = places.flatMap(({ start, end, same }) => (same ? tokens.slice(start, end) : []));
  return { ...clause, template, places, known: known.filter(({ text }) => isWord(text)).length };
}
