// What the pairs from Chinese have in common.
import { Chart } from '../chart/chart.ts';
import { type MicroEngine, runPipeline } from '../chart/pipeline.ts';
import { chunksOf } from '../engines/chunks/chunks.ts';
import { bestTree } from '../engines/knowledge/best-tree.ts';
import type { LexicalResources } from '../engines/lexicon/resources.ts';
import { names, type RenderedName } from '../engines/names/names.ts';
import { fullSegmentation } from '../engines/segmentation/full-segmentation.ts';
import { segmenter } from '../engines/segmentation/segmenter.ts';
import { TagCounts } from '../engines/segmentation/statistics.ts';
import { textRange } from '../engines/tagger/tagged-words.ts';
import { analyzeChinese } from '../languages/zh/analysis.ts';
import { isHanWord, type Chinese } from '../languages/zh/chinese.ts';
import { findNames } from '../languages/zh/names/find-names.ts';
import type { FoundName } from '../languages/zh/names/types.ts';
import { chineseStatistics } from '../languages/zh/word-model.ts';
import type { DataFile } from '../text/data-file.ts';
import { type Token, tokenize } from '../text/tokens.ts';
import type { Pair } from './pair.ts';

/** The steps that find all words and names, and choose among them. */
export function chineseSegmentation(
  chinese: Chinese,
  resources: LexicalResources,
  tags: DataFile,
  renderName: (name: FoundName, tokens: readonly Token[]) => RenderedName[],
): MicroEngine[] {
  const statistics = chineseStatistics(chinese);
  return [
    fullSegmentation(resources, statistics),
    names(resources.transfer, (tokens) => findNames(chinese, tokens), renderName),
    segmenter(statistics, new TagCounts(tags)),
  ];
}

export const fromChinese = (
  chinese: Chinese,
  lexical: LexicalResources,
  segmenting: readonly MicroEngine[],
  parsing: readonly MicroEngine[],
): Pick<Pair, 'tokenize' | 'knows' | 'lexical' | 'pronounce' | 'analyze'> => ({
  tokenize,
  knows: ({ key }) => lexical.analyzer.readings(key).some(({ traits }) => !traits.guess),
  lexical,
  pronounce: (lemma) => (isHanWord(lemma) ? chinese.pinyin(lemma).join(' ') : ''),
  analyze(text, tokenized) {
    const chart = runPipeline({ steps: segmenting }, new Chart(text, tokenize(text)));
    const words = analyzeChinese(chinese, chart, tokenized);
    runPipeline({ steps: parsing }, chart);
    const found = chunksOf(chart)
      .filter(({ type }) => type !== 'O')
      .map((chunk) => ({ ...textRange(chart, chunk), type: chunk.type }));
    return { ...words, chunks: found, tree: bestTree(chart) };
  },
});
