import type { Edge } from '../../chart/chart.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { withReflexive } from '../lexicon/pronominal.ts';
import type { LexicalResources } from '../lexicon/resources.ts';

const NAME = 'dictionary';

/** Every reading of every word, the likeliest first. */
export const dictionary = ({ analyzer, transfer }: LexicalResources): Recognizer => ({
  name: NAME,
  recognize(chart, span) {
    const edges: Edge[] = [];
    for (let start = span.start; start < span.end; start++) {
      const readings = analyzer.readings(chart.tokens[start].key).filter(({ category }) => category !== 'name');
      const lexemes = readings.flatMap((reading) => {
        const lexeme = { ...reading, start, end: start + 1, engine: NAME, probability: analyzer.prior(reading) };
        return withReflexive(analyzer, chart, span, lexeme);
      });
      const total = lexemes.reduce((sum, lexeme) => sum + lexeme.probability, 0);
      for (const lexeme of lexemes.sort((a, b) => b.probability - a.probability)) {
        edges.push(transfer.edge(chart, { ...lexeme, probability: lexeme.probability / total }));
      }
    }
    return edges;
  },
});
