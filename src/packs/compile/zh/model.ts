import { Chinese } from '../../../languages/zh/chinese.ts';
import { chineseModelWords } from '../../../languages/zh/generation/model.ts';
import { estimateKneserNey } from '../../../search/kneser-ney.ts';
import type { LanguageModelArrays } from '../../../search/language-model.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { compileChinese, readJieba } from './words.ts';
import { readExamples } from '../examples.ts';
import { readColumns, readData } from '../../files.ts';
import { addNgramFile, formatNgrams } from '../../ngram-file.ts';
import { OPEN } from '../../open-data.ts';
import { treebankComments } from '../../count/treebank.ts';

export const CHINESE_NGRAMS = 'src/languages/zh/generation/ngram-counts.txt.gz';
export const CHINESE_EXAMPLES = 'src/pairs/zh-en/examples';
/** The Python manual is many times the other texts together, so only one segment in this many is counted. */
const MANUAL_STRIDE = 3;
/** This many sightings in jieba's list count as one in text, which makes the two about equally large. */
const LIST_DISCOUNT = 40;
const RAREST_WORD = 5;

const chineseSide = (name: string): string[] => readColumns(`${OPEN}/${name}.zh-en.tsv`, ['zh']).flat();

/** The examples of the Chinese-English pair, from English to Chinese. */
export const reversedExamples = (): { source: string; target: string }[] =>
  readExamples(CHINESE_EXAMPLES).map(({ source, target }) => ({ source: target, target: source }));

/** The text of the committed counts, from the open data. */
export function countChineseNgrams(): string {
  const chinese = new Chinese(compileChinese());
  const texts = [
    ...chineseSide('tatoeba'),
    ...treebankComments(readData(`${OPEN}/zh_gsdsimp-ud-dev.conllu`), 'text'),
    ...chineseSide('python-docs').filter((_, at) => at % MANUAL_STRIDE === 0),
  ];
  const counter = new NgramCounter();
  for (const text of new Set(texts.map((text) => chinese.simplify(text)))) {
    if (!/\p{sc=Han}/u.test(text)) continue;
    // Markup gives way to what it holds, and a paragraph is counted sentence by sentence.
    const prose = text.replace(/:[\w:]+:(?=`)|[`*]+|\\ ?/g, '').replace(/(?<=\p{sc=Han}),/gu, '，');
    for (const sentence of prose.split(/(?<=。)\s*(?=\p{sc=Han})/u)) counter.addSentence(chineseModelWords(sentence));
  }
  return formatNgrams(counter.finish());
}

/** The n-grams inside listed words, so that a real word scores well even if the texts lack it. */
function addWords(counter: NgramCounter): void {
  for (const [word, [seen]] of readJieba()) {
    if (seen < RAREST_WORD || !/^\p{sc=Han}+$/u.test(word)) continue;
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
