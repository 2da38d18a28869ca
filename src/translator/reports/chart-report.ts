import { edgeScore, type Chart, type Edge } from '../../chart/chart.ts';
import type { Respell } from '../../chart/respelling.ts';
import { triangularTable } from '../../chart/walk.ts';
import { piecesOf } from '../../search/decoder.ts';
import { roundScore } from '../../search/drafting.ts';
import { translationsOf } from '../../search/menus.ts';
import type { Liaison } from '../../search/writing.ts';
import type { Run } from '../run.ts';
import type { ChartEdge, ChartReport } from '../types.ts';
import { wordKinds } from './segmentation.ts';

/** The table takes cubic time, and a larger one could not be read. */
const LARGEST_TABLE = 120;
const MOST_TRANSLATIONS = 9;

/** In the order of the report. A fail-soft edge's children include untranslated words that the chart never held. */
export const reportedEdges = ({ edges, dropped }: Chart): Edge[] => [
  ...new Set([...edges, ...dropped, ...edges.flatMap(({ parts }) => parts ?? [])]),
];

export function reportChart({ chart, decoder, derivation }: Run, liaison?: Liaison, respell?: Respell): ChartReport {
  const scoreOf = (edge: Edge): number => edgeScore(edge, decoder.weights);
  const pieces = piecesOf(derivation);
  const cover = new Set(pieces.flatMap(({ edge }) => edge.parts ?? edge));
  const dropped = new Set(chart.dropped);
  const kindOf = wordKinds(chart);
  const edges = reportedEdges(chart).map((edge): ChartEdge => {
    const ranked = translationsOf(decoder, edge, liaison).sort((a, b) => b.score - a.score);
    const distinct = ranked.filter(({ text }, i) => ranked.findIndex((other) => other.text === text) === i);
    return {
      start: edge.start,
      end: edge.end,
      engine: edge.engine,
      score: roundScore(scoreOf(edge)),
      translations: distinct
        .slice(0, MOST_TRANSLATIONS)
        .map(({ text }) => ({ text: liaison?.bound?.attach('', text) ?? text, engine: edge.engine })),
      inCover: cover.has(edge),
      dropped: dropped.has(edge) && !cover.has(edge),
      word: kindOf(edge),
      ...edge.explain?.(),
      ...(edge.lexeme?.decidedBy && { decidedBy: respell?.(edge.lexeme.decidedBy) ?? edge.lexeme.decidedBy }),
      ...(edge.parses && { parsed: true }),
    };
  });
  const total = [...cover].reduce((sum, edge) => sum + scoreOf(edge) * (edge.end - edge.start), 0);
  return {
    tokens: chart.tokens.map(({ text, start, end }) => ({ text, start, end })),
    edges,
    table: chart.size <= LARGEST_TABLE ? triangularTable(chart.size, [...chart.edges, ...cover], scoreOf) : undefined,
    score: roundScore(chart.size && total / chart.size),
  };
}
