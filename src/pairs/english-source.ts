// What the pairs from English have in common.
import type { MicroEngine } from '../chart/pipeline.ts';
import { knowledge } from '../engines/knowledge/knowledge.ts';
import { longSentences, partsOf } from '../engines/knowledge/long-sentences.ts';
import type { LexicalResources } from '../engines/lexicon/resources.ts';
import type { Transfer } from '../engines/lexicon/transfer.ts';
import type { EnglishAnalysis } from '../languages/en/analysis/analysis.ts';
import cuts from '../languages/en/analysis/cuts.json' with { type: 'json' };
import { tokenizeEnglish } from '../languages/en/analysis/tokens.ts';
import { ChartParser, type ParserLimits } from '../parsing/chart-parser.ts';
import { readGrammar } from '../parsing/grammar-notation.ts';
import type { DataFile } from '../text/data-file.ts';
import { lookUps } from './look-ups.ts';
import type { Pair } from './pair.ts';

const PARSER_LIMITS: ParserLimits = { budget: 100_000, longest: 60, analyses: 2, beam: 0.1 };

/** The steps that cut a long English sentence and parse it with a pair's grammar, after the steps of `analysis`. */
export function englishParsing(grammar: DataFile[], transfer: Transfer, analysis: MicroEngine[]): MicroEngine[] {
  const parser = new ChartParser(readGrammar(grammar), PARSER_LIMITS);
  return [longSentences(cuts), knowledge(parser, transfer, analysis, { leastProbability: 0.05, cut: partsOf })];
}

export const fromEnglish = (
  english: EnglishAnalysis,
  lexical: LexicalResources,
): Pick<Pair, 'tokenize' | 'knows' | 'baseForms' | 'lexical' | 'analyze'> => ({
  tokenize: tokenizeEnglish,
  ...lookUps('en', lexical),
  analyze: english.analyze,
});
