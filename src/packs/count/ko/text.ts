import { PairCounter } from '../../../engines/selection/pair-counts.ts';
import { koreanModelWords } from '../../../languages/ko/model.ts';
import { wordKeys } from '../../../languages/ko/stem-key.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { formatNgrams } from '../../ngram-file.ts';
import { openColumn, pythonManual, withoutMarkup } from '../../open-data.ts';

/** The Korean of the open data. A paragraph comes sentence by sentence. */
function openSentences(): string[] {
  const others = ['park-news', 'jhe', 'tatoeba'].flatMap((name) => openColumn(`${name}.en-ko`, 'ko'));
  const manual = pythonManual('en-ko', 'ko', 3);
  return [...new Set([...others, ...manual])]
    .filter((text) => /[가-힣]/.test(text))
    .flatMap((text) => withoutMarkup(text).split(/(?<=[다요오]\.)\s+(?=[가-힣])/));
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
