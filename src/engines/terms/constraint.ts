import { overlaps, type Chart, type Edge, type Span } from '../../chart/chart.ts';
import { mendEdge, mender } from '../../chart/mending.ts';
import { SOURCE, type Selector } from '../../chart/pipeline.ts';
import type { Option, Rendering, Slot } from '../../chart/rendering.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import { cutBound } from '../../search/bound-pieces.ts';
import type { TermIndex } from './term-index.ts';
import { requirements, TERMS } from './terms.ts';

const lastSlot = (rendering: Rendering): Slot =>
  rendering.kind === 'slot'
    ? rendering
    : lastSlot(rendering.kind === 'choice' ? rendering.branches[0] : rendering.parts.at(-1)!);

/** Whether a text, as the translation of a span, uses a forbidden term. */
export function forbids(index: TermIndex, chart: Chart): (span: Span, text: string) => boolean {
  if (index.isEmpty) return () => false;
  const forbidden = index.find(chart.tokens).filter(({ term }) => term.forbidden);
  // "mask" may be forbidden where "face mask" is required.
  const isRequired = (span: Span, text: string): boolean =>
    requirements(index, chart).some(
      (required) =>
        overlaps(required, span) &&
        required.terms.some(
          (term) => index.uses(text, term) && !forbidden.some((other) => index.uses(other.term.target, term)),
        ),
    );
  return (span, text) =>
    forbidden.some((place) => overlaps(place, span) && index.uses(text, place.term)) && !isRequired(span, text);
}

/** Leaves in the search only what uses the required terms and none of the forbidden, inside long edges too. */
export const termConstraint = (index: TermIndex, bound?: BoundForms): Selector => ({
  name: 'term constraint',
  select(chart) {
    const own = chart.edges.filter(({ engine }) => engine === TERMS);
    const required = requirements(index, chart).filter(({ start }) => own.some((edge) => edge.start === start));
    const places = index.find(chart.tokens);
    const isForbidden = forbids(index, chart);
    const mend = mender((slot) => {
      // A supplied word stands for no source word, unless it is the second half of a verb.
      if (slot.supplied && !slot.recalledBy) return slot;
      const touched = required.filter((span) => overlaps(span, slot));
      if (touched.some(({ start, end }) => start < slot.start || end > slot.end)) return undefined;
      const fits = ({ text, engine }: Option): boolean =>
        !isForbidden(slot, text) &&
        touched.every(({ terms }) => engine === TERMS || terms.some((term) => index.uses(text, term)));
      const options = slot.options.filter(fits);
      if (options.length > 0) return options.length === slot.options.length ? slot : { ...slot, options };
      // Keeping the place of the words keeps the order that the edge gave them.
      const term = own.find(({ start, end }) => start === slot.start && end === slot.end);
      if (!term || slot.supplied) return undefined;
      const replacement = { ...lastSlot(term.rendering), space: slot.space };
      // The term takes over the particle of the words that it replaces.
      const form = bound && slot.cues.length === 0 && cutBound(slot.options[0].text, bound)[1];
      if (!form) return replacement;
      return {
        ...replacement,
        options: replacement.options.map((option) => ({ ...option, text: `${option.text} ${form}` })),
      };
    });
    return chart.edges.flatMap((edge): Edge | Edge[] => {
      if (edge.final || edge.engine === TERMS || !places.some((place) => overlaps(place, edge))) return edge;
      return edge.engine === SOURCE ? [] : mendEdge(edge, mend);
    });
  },
});
