import type { Edge } from '../../chart/chart.ts';
import type { Lexeme, Reading } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { Cache } from '../../text/cache.ts';
import { withReflexive } from '../lexicon/pronominal.ts';
import type { LexicalResources } from '../lexicon/resources.ts';

const NAME = 'dictionary';

/** Every reading of every word, the likeliest first. */
export function dictionary({ analyzer, transfer }: LexicalResources): Recognizer {
  const cache = new Cache<[Reading, prior: number][]>();
  const ranked = (key: string): [Reading, number][] =>
    analyzer
      .readings(key)
      .filter(({ category }) => category !== 'name')
      .map((reading): [Reading, number] => [reading, analyzer.prior(reading)])
      .sort((a, b) => b[1] - a[1]);
  return {
    name: NAME,
    recognize(chart, span) {
      const edges: Edge[] = [];
      for (let start = span.start; start < span.end; start++) {
        const lexemes: Lexeme[] = [];
        for (const [{ entry, category, traits }, probability] of cache.get(chart.tokens[start].key, ranked)) {
          const lexeme = { entry, category, traits, start, end: start + 1, engine: NAME, probability };
          lexemes.push(...withReflexive(analyzer, chart, span, lexeme));
        }
        const total = lexemes.reduce((sum, lexeme) => sum + lexeme.probability, 0);
        for (const lexeme of lexemes) {
          lexeme.probability /= total;
          edges.push(transfer.edge(chart, lexeme));
        }
      }
      return edges;
    },
  };
}
