import { PairCounter } from '../../../engines/selection/pair-counts.ts';
import { koreanModelWords } from '../../../languages/ko/model.ts';
import { wordKeys } from '../../../languages/ko/stem-key.ts';
import { estimateKneserNey } from '../../../search/kneser-ney.ts';
import type { LanguageModelArrays } from '../../../search/language-model.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { readExamples } from '../examples.ts';
import { readColumns, readData } from '../../files.ts';
import { addNgramFile, formatNgrams } from '../../ngram-file.ts';
import { OPEN } from '../../open-data.ts';

export const KOREAN_NGRAMS = 'src/languages/ko/ngram-counts.txt.gz';
export const KOREAN_PAIRS = 'src/languages/ko/pair-counts.tsv.gz';
/** The Python manual is many times the other texts together, so only one segment in this many is counted. */
const MANUAL_STRIDE = 3;

const koreanSide = (name: string): string[] => readColumns(`${OPEN}/${name}.en-ko.tsv`, ['ko']).flat();

export const koreanExamples = (): string[] =>
  ['en-ko', 'zh-ko'].flatMap((pair) => readExamples(`src/pairs/${pair}/examples`)).map(({ target }) => target);

/** The Korean of the open data. Markup gives way to what it holds, and a paragraph comes sentence by sentence. */
function openSentences(): string[] {
  const manual = koreanSide('python-docs').filter((_, at) => at % MANUAL_STRIDE === 0);
  return [...new Set([...['park-news', 'jhe', 'tatoeba'].flatMap(koreanSide), ...manual])]
    .filter((text) => /[가-힣]/.test(text))
    .flatMap((text) => text.replace(/:[\w:]+:(?=`)|[`*]+|\\ ?/g, '').split(/(?<=[다요오]\.)\s+(?=[가-힣])/));
}

export function countKoreanNgrams(): string {
  const counter = new NgramCounter();
  for (const sentence of openSentences()) counter.addSentence(koreanModelWords(sentence));
  return formatNgrams(counter.finish());
}

export function countKoreanPairs(): string[] {
  const counter = new PairCounter();
  for (const sentence of openSentences()) counter.addSentence(wordKeys(sentence));
  return counter.lines(2);
}

export function compileKoreanModel(): LanguageModelArrays {
  const counter = new NgramCounter();
  for (const target of koreanExamples()) counter.addSentence(koreanModelWords(target));
  addNgramFile(counter, readData(KOREAN_NGRAMS));
  return estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 });
}
