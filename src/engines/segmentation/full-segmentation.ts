import type { Edge } from '../../chart/chart.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import { isUnspaced } from '../../text/tokens.ts';
import { madeUpLexeme } from '../lexicon/made-up.ts';
import type { LexicalResources } from '../lexicon/resources.ts';
import type { WordStatistics } from './statistics.ts';

export const DICTIONARY = 'dictionary';
/** The engine of the entries that the pack's compiler guessed. */
const GUESSES = 'guesses';

const isForeignWord = (key: string): boolean => !isUnspaced(key) && /\p{L}/u.test(key);

/**
 * Every reading of every word, overlaps included, in the lexicon's order. A word in another script is a name
 * that stands for itself.
 */
export const fullSegmentation = ({ lexicon, transfer }: LexicalResources, language: WordStatistics): Recognizer => ({
  name: DICTIONARY,
  recognize(chart, span) {
    const keys = language.normalKeys(chart.tokens);
    const edges: Edge[] = [];
    for (let start = span.start; start < span.end; start++) {
      for (let end = start + 1, form = keys[start]; end <= span.end && lexicon.begins(form); form += keys[end++]) {
        const readings = lexicon.readings(form);
        const probability = 1 / readings.length;
        for (const { entry, category, traits } of readings) {
          const engine = traits.guess ? GUESSES : DICTIONARY;
          edges.push(transfer.edge(chart, { entry, category, traits, start, end, engine, probability }));
        }
      }
      if (isForeignWord(keys[start]) && !lexicon.has(keys[start])) {
        const { text } = chart.tokens[start];
        const texts = [isUnspaced(text) ? text.normalize('NFKC') : text];
        const word = { start, end: start + 1 };
        edges.push(transfer.edge(chart, madeUpLexeme(word, DICTIONARY, '<latin>', 'name', texts, { guess: 'latin' })));
      }
    }
    return edges;
  },
});
