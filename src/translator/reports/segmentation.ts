import { overlaps, type Chart, type Edge, type Span } from '../../chart/chart.ts';
import { isRecognizer, type MicroEngine } from '../../chart/pipeline.ts';
import type { System } from '../../pairs/pair.ts';
import type { ChartEdge, Pick } from '../types.ts';

const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

/** Tells the words of a segmenter's choice from those of other segmentations. Where none has run, no edge is either. */
export function wordKinds({ edges, dropped }: Chart): (edge: Edge) => ChartEdge['word'] {
  const chosen = new Set(
    [...edges, ...dropped].flatMap(({ lexeme, start, end }) => (lexeme?.chosen ? `${start} ${end}` : [])),
  );
  return ({ lexeme, start, end }) =>
    lexeme && chosen.size > 0 ? (chosen.has(`${start} ${end}`) ? 'chosen' : 'rival') : undefined;
}

/**
 * The system that cuts the text as the picks do, so that the segmenter chooses again around them and the grammar builds
 * on the result. Undefined if no pick is of a rival word.
 */
export function resegmented(system: System, chart: Chart, picks: readonly Pick[]): System | undefined {
  const kindOf = wordKinds(chart);
  const picked = [...chart.edges, ...chart.dropped].filter(
    (edge) =>
      kindOf(edge) &&
      picks.some(
        ({ sourceStart, sourceEnd }) =>
          chart.tokens[edge.start].start === sourceStart && chart.tokens[edge.end - 1].end === sourceEnd,
      ),
  );
  if (!picked.some((edge) => kindOf(edge) === 'rival')) return undefined;
  const fits = (edge: Edge): boolean =>
    !edge.lexeme || picked.every((word) => !overlaps(word, edge) || isSame(word, edge));
  const steps = system.steps.map((step): MicroEngine =>
    isRecognizer(step) ? { ...step, recognize: (...where) => step.recognize(...where).filter(fits) } : step,
  );
  return { ...system, steps };
}
