import { PairCounter } from '../../../engines/selection/pair-counts.ts';
import { Chinese } from '../../../languages/zh/chinese.ts';
import { chineseModelWords } from '../../../languages/zh/generation/model.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { countClauses, LEAST } from '../../compile/zh/word-pairs.ts';
import { compileChinese } from '../../compile/zh/words.ts';
import { readData } from '../../files.ts';
import { formatNgrams } from '../../ngram-file.ts';
import { openColumn, pythonManual, withoutMarkup, OPEN } from '../../open-data.ts';
import { treebankComments } from '../../treebank.ts';

/** The PUD treebank is left out, since the pairs are tuned on it. */
const openTexts = (manualStride: number): string[] => [
  ...openColumn('tatoeba.zh-en', 'zh'),
  ...treebankComments(readData(`${OPEN}/zh_gsdsimp-ud-dev.conllu`), 'text'),
  ...pythonManual('zh-en', 'zh', manualStride),
];

/** The text of the committed counts, from the open data. */
export function countChineseNgrams(): string {
  const chinese = new Chinese(compileChinese());
  const counter = new NgramCounter();
  for (const text of new Set(openTexts(3).map((text) => chinese.simplify(text)))) {
    if (!/\p{sc=Han}/u.test(text)) continue;
    // A paragraph is counted sentence by sentence.
    const prose = withoutMarkup(text).replace(/(?<=\p{sc=Han}),/gu, '，');
    for (const sentence of prose.split(/(?<=。)\s*(?=\p{sc=Han})/u)) counter.addSentence(chineseModelWords(sentence));
  }
  return formatNgrams(counter.finish());
}

/** The lines of the committed counts of word pairs. */
export function countChinesePairs(): string[] {
  const counter = new PairCounter();
  countClauses(counter, new Set(openTexts(8)), new Chinese(compileChinese()));
  return counter.lines(LEAST.chinese);
}
