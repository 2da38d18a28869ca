import { koreanModelWords } from '../languages/ko/model.ts';
import { estimateKneserNey } from '../search/kneser-ney.ts';
import type { LanguageModelArrays } from '../search/language-model.ts';
import { NgramCounter } from '../search/ngram-counts.ts';
import { readExamples } from './examples.ts';
import { readColumns, readData } from './files.ts';
import { addNgramFile, formatNgrams } from './ngram-file.ts';
import { OPEN } from './open-data.ts';

export const KOREAN_NGRAMS = 'src/languages/ko/ngram-counts.txt.gz';
const EXAMPLES = 'src/pairs/en-ko/examples';
/** The Python manual is many times the other texts together, so only one segment in this many is counted. */
const MANUAL_STRIDE = 3;

const koreanSide = (name: string): string[] => readColumns(`${OPEN}/${name}.en-ko.tsv`, ['ko']).flat();

/** The text of the committed counts, from the open data. */
export function countKoreanNgrams(): string {
  const manual = koreanSide('python-docs').filter((_, at) => at % MANUAL_STRIDE === 0);
  const counter = new NgramCounter();
  for (const text of new Set([...['park-news', 'jhe', 'tatoeba'].flatMap(koreanSide), ...manual])) {
    if (!/[가-힣]/.test(text)) continue;
    // Markup gives way to what it holds, and a paragraph is counted sentence by sentence.
    const prose = text.replace(/:[\w:]+:(?=`)|[`*]+|\\ ?/g, '');
    for (const sentence of prose.split(/(?<=[다요오]\.)\s+(?=[가-힣])/))
      counter.addSentence(koreanModelWords(sentence));
  }
  return formatNgrams(counter.finish());
}

export function compileKoreanModel(): LanguageModelArrays {
  const counter = new NgramCounter();
  for (const { target } of readExamples(EXAMPLES)) counter.addSentence(koreanModelWords(target));
  addNgramFile(counter, readData(KOREAN_NGRAMS));
  return estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 });
}
