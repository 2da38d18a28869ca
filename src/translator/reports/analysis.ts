import { spacedWords, taggedWords } from '../../engines/tagger/tagged-words.ts';
import type { Pair, SourceAnalysis } from '../../pairs/pair.ts';
import { fillChart } from '../run.ts';

/** A pair with no analyser of its own gives its tokens, each with its likeliest category. */
export function analyze(pair: Pair, text: string, tokenized: boolean): SourceAnalysis {
  if (pair.analyze)
    return { ...pair.analyze(text, tokenized), ...(pair.domains && { domains: pair.domains.bestTwo([text]) }) };
  const chart = fillChart(pair, pair.systems.default, text);
  const words = tokenized ? spacedWords(chart) : chart.tokens.map((_, start) => ({ start, end: start + 1 }));
  return { tokens: taggedWords(chart, words), names: [], chunks: [] };
}
