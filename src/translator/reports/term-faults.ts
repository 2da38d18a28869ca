import { overlaps } from '../../chart/chart.ts';
import type { TermIndex } from '../../engines/terms/term-index.ts';
import type { Term } from '../../text/bitext.ts';
import type { Token } from '../../text/tokens.ts';

/** Each fault is a forbidden term that the translation uses, or the terms for one place of which it uses none. */
export function termFaults(index: TermIndex, source: readonly Token[], target: string): Term[][] {
  const found = index.find(source);
  const allowed = found.filter(({ term }) => !term.forbidden);
  const used = allowed.filter(({ term }) => index.uses(target, term));
  const missing = allowed
    // Of terms that overlap, the longer one holds, and any one of equals will do.
    .filter((place) => {
      const rivals = allowed.filter((other) => overlaps(other, place));
      const length = place.end - place.start;
      return rivals.every(
        (other) => other.end - other.start < length || (other.end - other.start === length && !used.includes(other)),
      );
    })
    .map(({ start, end }) =>
      allowed.filter((other) => other.start === start && other.end === end).map(({ term }) => term),
    );
  const forbidden = found
    .filter(({ term }) => term.forbidden && index.uses(target, term))
    // "mask" may be forbidden where "face mask" is required, or be the right term for another word.
    .filter(({ term }) => !used.some((other) => index.uses(other.term.target, term)))
    .map(({ term }) => [term]);
  return [...new Map([...forbidden, ...missing].map((terms) => [terms[0], terms])).values()];
}
