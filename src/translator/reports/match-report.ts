import type { Draft } from '../../chart/draft.ts';
import { matchEdge, type Hit } from '../../engines/matches/matches.ts';
import type { Pair } from '../../pairs/pair.ts';
import { differences } from '../../text/difference.ts';
import type { Token } from '../../text/tokens.ts';
import type { Run } from '../run.ts';
import type { Match, TextRange } from '../types.ts';

const rangeOf = (tokens: readonly Token[], start: number, end: number): TextRange[] =>
  start < end ? [{ start: tokens[start].start, end: tokens[end - 1].end }] : [];

/** A hit as the translator sees it, repaired with the edges of the segment's run. */
export function reportMatch(pair: Pair, { chart, decoder }: Run, hit: Hit, compose: (run: Run) => Draft): Match {
  const { source, target } = hit.unit;
  const tokens = pair.tokenize(source.text);
  const changes = differences(
    ...([tokens, chart.tokens].map((list) => list.map(({ text }) => text)) as [string[], string[]]),
  );
  return {
    kind: hit.inContext ? 'context' : hit.percent === 100 ? 'exact' : 'fuzzy',
    percent: hit.percent,
    memory: hit.name,
    source: source.text,
    target: target.text,
    differences: {
      segment: changes.flatMap(({ otherStart, otherEnd }) => rangeOf(chart.tokens, otherStart, otherEnd)),
      source: changes.flatMap(({ start, end }) => rangeOf(tokens, start, end)),
    },
    repaired: compose({ chart, decoder, derivation: decoder.follow([matchEdge(chart, hit, pair.tokenize)]) }),
  };
}
