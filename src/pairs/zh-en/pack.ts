// What the compiler of `zh-en.pack` and the pair that opens it must agree on.
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import { Lexicon, type LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { english } from '../../languages/en/english.ts';
import { Chinese } from '../../languages/zh/chinese.ts';
import { chineseAnalyzer } from '../../languages/zh/word-model.ts';
import type { BuildOptions, MemoryIndex, MemoryModel } from '../../memory/index.ts';
import type { DataFile } from '../../text/data-file.ts';

export interface ChineseEnglishPack {
  lexicon: LexiconArrays;
  tags: DataFile;
  examples: [MemoryIndex, MemoryModel];
  chunks: DataFile;
  grammar: DataFile[];
  weights: { default: DataFile[]; walk: DataFile };
}

export const chineseMemoryOptions = (chinese: Chinese, lexicon: Lexicon): BuildOptions => ({
  hints: dictionaryHints(chineseAnalyzer(chinese, lexicon), english),
});
