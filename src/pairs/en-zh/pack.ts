// What the compiler of `en-zh.pack` and the pair that opens it must agree on.
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import type { LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { EnglishAnalyzer } from '../../languages/en/analysis/analyzer.ts';
import { tokenizeEnglish } from '../../languages/en/analysis/tokens.ts';
import { chineseGenerator } from '../../languages/zh/generation/generator.ts';
import { chineseModelWords } from '../../languages/zh/generation/model.ts';
import type { BuildOptions, MemoryIndex, MemoryModel } from '../../memory/index.ts';
import type { DataFile } from '../../text/data-file.ts';
import type { WordPairs } from './selection.ts';

export interface EnglishChinesePack {
  lexicon: LexiconArrays;
  /** See `chineseNames`. */
  names: Record<string, string>;
  examples: [MemoryIndex, MemoryModel];
  wordPairs: WordPairs;
  structures: DataFile[];
  grammar: DataFile[];
  weights: DataFile[];
}

export const englishChineseMemoryOptions = (analyzer: EnglishAnalyzer): BuildOptions => ({
  tokenizeSource: tokenizeEnglish,
  modelWords: chineseModelWords,
  hints: dictionaryHints(analyzer, chineseGenerator),
});
