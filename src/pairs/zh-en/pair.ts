import { Weights } from '../../chart/weights.ts';
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import { Lexicon, type LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { fullSegmentation } from '../../engines/segmentation/full-segmentation.ts';
import { segmenter } from '../../engines/segmentation/segmenter.ts';
import { TagCounts } from '../../engines/segmentation/statistics.ts';
import { english, ENGLISH_ALIASES } from '../../languages/en/english.ts';
import { Chinese, type ChinesePack } from '../../languages/zh/chinese.ts';
import { chineseAnalyzer, chineseStatistics } from '../../languages/zh/word-model.ts';
import { LanguageModel, type LanguageModelArrays } from '../../search/language-model.ts';
import type { DataFile } from '../../text/data-file.ts';
import { tokenize } from '../../text/tokens.ts';
import type { PackLoader, Pair } from '../pair.ts';

export interface ChineseEnglishPack {
  lexicon: LexiconArrays;
  tags: DataFile;
  weights: Record<'default', DataFile>;
}

export function chineseEnglish(pack: ChineseEnglishPack, chinese: Chinese, model: LanguageModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const analyzer = chineseAnalyzer(chinese, lexicon);
  const transfer = new Transfer(english);
  const resources = { lexicon, analyzer, transfer };
  const statistics = chineseStatistics(chinese);

  const selector = segmenter(statistics, new TagCounts(pack.tags));
  const segmented = [fullSegmentation(resources, statistics), selector];
  const weights = Weights.parse(pack.weights.default);

  return {
    tokenize,
    knows: ({ key }) => analyzer.readings(key).length > 0,
    lexical: resources,
    memoryOptions: { hints: dictionaryHints(analyzer, english) },
    liaison: english.liaison,
    systems: { default: { steps: segmented, weights, model } },
  };
}

export async function openChineseEnglish(load: PackLoader): Promise<Pair> {
  const [pack, chinese, model] = await Promise.all([
    load<ChineseEnglishPack>('zh-en.pack'),
    load<ChinesePack>('zh.pack'),
    load<LanguageModelArrays>('en.pack'),
  ]);
  return chineseEnglish(pack, new Chinese(chinese), new LanguageModel(model, ENGLISH_ALIASES));
}
