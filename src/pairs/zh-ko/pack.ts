// What the compiler of `zh-ko.pack` and the pair that opens it must agree on.
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import { Lexicon, type LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import type { PairCountArrays } from '../../engines/selection/pair-counts.ts';
import { korean } from '../../languages/ko/korean.ts';
import { koreanModelWords } from '../../languages/ko/model.ts';
import { Chinese } from '../../languages/zh/chinese.ts';
import { chineseAnalyzer } from '../../languages/zh/word-model.ts';
import type { BuildOptions, MemoryIndex, MemoryModel } from '../../memory/index.ts';
import type { LrTableArrays } from '../../parsing/glr/lr-table.ts';
import type { DataFile } from '../../text/data-file.ts';
import type { RuleFiles } from './analysis.ts';

export interface ChineseKoreanPack {
  lexicon: LexiconArrays;
  tags: DataFile;
  chunks: DataFile;
  rules: RuleFiles;
  table: LrTableArrays;
  wordPairs: PairCountArrays;
  examples: [MemoryIndex, MemoryModel];
  weights: { default: DataFile[]; memory: DataFile; walk: DataFile };
}

export const chineseKoreanMemoryOptions = (chinese: Chinese, lexicon: Lexicon): BuildOptions => ({
  modelWords: koreanModelWords,
  hints: dictionaryHints(chineseAnalyzer(chinese, lexicon), korean),
});
