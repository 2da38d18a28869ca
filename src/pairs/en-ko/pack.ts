// What the compiler of `en-ko.pack` and the pair that opens it must agree on.
import type { DomainModel } from '../../engines/domains/recognizer.ts';
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import type { LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { EnglishAnalyzer } from '../../languages/en/analysis/analyzer.ts';
import { tokenizeEnglish } from '../../languages/en/analysis/tokens.ts';
import { korean } from '../../languages/ko/korean.ts';
import { koreanModelWords } from '../../languages/ko/model.ts';
import type { BuildOptions, MemoryIndex, MemoryModel } from '../../memory/index.ts';
import type { DataFile } from '../../text/data-file.ts';

export interface EnglishKoreanPack {
  lexicon: LexiconArrays;
  examples: [MemoryIndex, MemoryModel];
  domains: DomainModel;
  terminology: DataFile;
  grammar: DataFile[];
  weights: DataFile[];
}

export const englishKoreanMemoryOptions = (analyzer: EnglishAnalyzer): BuildOptions => ({
  tokenizeSource: tokenizeEnglish,
  modelWords: koreanModelWords,
  hints: dictionaryHints(analyzer, korean),
});
