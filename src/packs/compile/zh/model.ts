import { isHanWord } from '../../../languages/zh/chinese.ts';
import { chineseModelWords } from '../../../languages/zh/generation/model.ts';
import { estimateKneserNey } from '../../../search/kneser-ney.ts';
import type { LanguageModelArrays } from '../../../search/language-model.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { readData } from '../../files.ts';
import { addNgramFile } from '../../ngram-file.ts';
import { readExamples } from '../examples.ts';
import { readJieba } from './words.ts';

export const CHINESE_NGRAMS = 'src/languages/zh/generation/ngram-counts.txt.gz';
export const CHINESE_EXAMPLES = 'src/pairs/zh-en/examples';
/** This many sightings in jieba's list count as one in text, which makes the two about equally large. */
const LIST_DISCOUNT = 40;
const RAREST_WORD = 5;

/** The examples of the Chinese-English pair, from English to Chinese. */
export const reversedExamples = (): { source: string; target: string }[] =>
  readExamples(CHINESE_EXAMPLES).map(({ source, target }) => ({ source: target, target: source }));

/** The n-grams inside listed words, so that a real word scores well even if the texts lack it. */
function addWords(counter: NgramCounter): void {
  for (const [word, [seen]] of readJieba()) {
    if (seen < RAREST_WORD || !isHanWord(word)) continue;
    const characters = [...word];
    for (let end = 1; end <= characters.length; end++) {
      for (let start = Math.max(0, end - 3); start < end; start++)
        counter.addNgram(characters.slice(start, end), Math.ceil(seen / LIST_DISCOUNT));
    }
  }
}

export function compileChineseModel(): LanguageModelArrays {
  const counter = new NgramCounter();
  for (const { target } of reversedExamples()) counter.addSentence(chineseModelWords(target));
  addNgramFile(counter, readData(CHINESE_NGRAMS));
  addWords(counter);
  return estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 });
}

export default compileChineseModel;
