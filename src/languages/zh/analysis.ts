import type { Chart } from '../../chart/chart.ts';
import { spacedWords, taggedWords, textRange } from '../../engines/tagger/tagged-words.ts';
import type { TextRange } from '../../text/change.ts';
import { treebankWords } from './boundaries.ts';
import type { Chinese } from './chinese.ts';
import { findNames } from './names/find-names.ts';

export interface ChineseAnalysis {
  tokens: (TextRange & { text: string; tag: string })[];
  names: (TextRange & { type: string })[];
}

/** The words and names of a chart that the segmenter has seen. With `tokenized`, the spaces in its text part the words. */
export const analyzeChinese = (chinese: Chinese, chart: Chart, tokenized: boolean): ChineseAnalysis => ({
  tokens: taggedWords(chart, tokenized ? spacedWords(chart) : treebankWords(chinese, chart)),
  names: findNames(chinese, chart.tokens).map((name) => ({ ...textRange(chart, name), type: name.type })),
});
