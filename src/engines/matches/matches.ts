import type { Chart, Edge } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { sequence } from '../../chart/rendering.ts';
import { sourceOf, targetOf, type Memory } from '../../memory/index.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import type { MemoryUnit } from '../../text/bitext.ts';
import { tokenize, type Token } from '../../text/tokens.ts';
import { alignedWords } from './aligned-text.ts';
import { anchor } from './anchoring.ts';
import { covers, repair } from './repair.ts';

export const MATCH = 'match';

export interface NamedMemory {
  name: string;
  memory: Memory;
  /** It came with a pack, so the translator's terms hold even in its exact matches. */
  builtIn?: boolean;
}

export interface Hit extends NamedMemory {
  number: number;
  unit: MemoryUnit;
  percent: number;
  inContext: boolean;
  /** The words of its source, where the pair has a segmenter. They mend its alignment. */
  lexemes?: () => Lexeme[];
  /** Those of the target language, if it has any. */
  bound?: BoundForms;
}

/** Identical sources with different translations are all looked at, since any may be the one in context. */
const LOOKED_AT = 9;

/** The nearest units of all memories, best first. Among equals the earlier memory wins. */
export function findHits(
  memories: readonly NamedMemory[],
  text: string,
  previous: string | undefined,
  least?: number,
): Hit[] {
  const hits = memories.flatMap(({ name, memory, builtIn }) =>
    memory.fuzzy(text, LOOKED_AT, least).map(({ unit: number, percent }): Hit => {
      const unit = memory.unit(number);
      return {
        name,
        memory,
        builtIn,
        number,
        unit,
        percent,
        inContext: percent === 100 && previous !== undefined && unit.previous === previous,
      };
    }),
  );
  const seen = new Set<string>();
  return hits
    .sort((a, b) => b.percent - a.percent || Number(b.inContext) - Number(a.inContext))
    .filter(({ unit: { source, target } }) => seen.size < seen.add(`${source.text}\n${target.text}`).size);
}

/** The memory's own links or, until it is aligned, those between words that are spelled alike. */
function linksOf({ memory, number, unit }: Hit, keys: readonly string[]): [number, number][] {
  const alignment = memory.base?.arrays.alignment;
  if (alignment) {
    return Array.from(alignment.links.subarray(alignment.offsets[number], alignment.offsets[number + 1]), (link) => [
      sourceOf(link),
      targetOf(link),
    ]);
  }
  return tokenize(unit.target.text).flatMap(({ key }, j): [number, number][] =>
    keys.includes(key) ? [[keys.indexOf(key), j]] : [],
  );
}

const squeezed = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** An edge over the whole segment: the unit's translation, with what differs translated by the chart's other edges. */
export function matchEdge(chart: Chart, hit: Hit, cut: (text: string) => Token[]): Edge {
  const keys = cut(hit.unit.source.text).map(({ key }) => key);
  const others = chart.edges.filter(({ engine }) => engine !== MATCH);
  const words = alignedWords(hit.unit.target.text, linksOf(hit, keys));
  const parts = repair(
    chart,
    keys,
    hit.lexemes ? anchor(words, hit.lexemes()) : words,
    MATCH,
    (span) => covers(chart, others, span),
    hit.bound,
  );
  // Subtitles and messages break the same sentence in different places.
  const distance = squeezed(hit.unit.source.text) === squeezed(chart.text) ? 0 : 1 - hit.percent / 100;
  const rendering = sequence(
    parts,
    distance === 0
      ? [['match-exact', 1]]
      : [
          ['match-distance', distance * chart.size],
          ['match-length', chart.size],
        ],
  );
  return { start: 0, end: chart.size, engine: MATCH, quality: 1, rendering, final: distance === 0 && !hit.builtIn };
}

/** The best of the matches that `find` gives. */
export const matches = (find: (text: string) => Hit[], cut: (text: string) => Token[]): Recognizer => ({
  name: MATCH,
  recognize(chart) {
    const [best] = chart.size > 0 ? find(chart.text) : [];
    return best ? [matchEdge(chart, best, cut)] : [];
  },
});
