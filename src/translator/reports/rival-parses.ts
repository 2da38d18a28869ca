import type { Span } from '../../chart/chart.ts';
import { translationsOf } from '../../search/menus.ts';
import type { Liaison } from '../../search/writing.ts';
import type { Run } from '../run.ts';
import type { RivalParse } from '../types.ts';
import { reportedEdges } from './chart-report.ts';

const MOST_PARSES = 5;

/** The parses of all the edges over a span, the likeliest first. */
export function rivalParses({ chart, decoder }: Run, { start, end }: Span, liaison?: Liaison): RivalParse[] {
  const parses = reportedEdges(chart)
    .filter((edge) => edge.start === start && edge.end === end)
    .flatMap((edge) => (edge.parses?.(MOST_PARSES) ?? []).map((parse) => ({ edge, parse })))
    .sort((a, b) => b.parse.likelihood - a.parse.likelihood);
  // Parses with the same rules gain and lose together, so no preference could part them.
  const keys = parses.map(({ parse }) => parse.rules.toSorted().join());
  return parses
    .filter((_, at) => keys.indexOf(keys[at]) === at)
    .slice(0, MOST_PARSES)
    .map(({ edge: { engine, quality }, parse: { render, ...parse } }) => {
      const translations = translationsOf(decoder, { start, end, engine, quality, rendering: render() }, liaison);
      return { ...parse, translation: translations.sort((a, b) => b.score - a.score)[0]?.text ?? '' };
    });
}
