import { koreanModelWords } from '../../../languages/ko/model.ts';
import { estimateKneserNey } from '../../../search/kneser-ney.ts';
import type { LanguageModelArrays } from '../../../search/language-model.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { readData } from '../../files.ts';
import { addNgramFile } from '../../ngram-file.ts';
import { readExamples } from '../examples.ts';

export const KOREAN_NGRAMS = 'src/languages/ko/ngram-counts.txt.gz';
export const KOREAN_PAIRS = 'src/languages/ko/pair-counts.tsv.gz';

export const koreanExamples = (): string[] =>
  ['en-ko', 'zh-ko'].flatMap((pair) => readExamples(`src/pairs/${pair}/examples`)).map(({ target }) => target);

export function compileKoreanModel(): LanguageModelArrays {
  const counter = new NgramCounter();
  for (const target of koreanExamples()) counter.addSentence(koreanModelWords(target));
  addNgramFile(counter, readData(KOREAN_NGRAMS));
  return estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 });
}

export default compileKoreanModel;
