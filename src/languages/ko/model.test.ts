import { expect, test } from 'vitest';
import { estimateKneserNey } from '../../search/kneser-ney.ts';
import { NgramCounter } from '../../search/ngram-counts.ts';
import { koreanModelWords, openKoreanModel } from './model.ts';

test('a bound form scores as the particle that was counted, in either shape', () => {
  const counter = new NgramCounter();
  for (const text of ['학교를 세웠다.', '학생이 왔다.']) counter.addSentence(koreanModelWords(text));
  const model = openKoreanModel(estimateKneserNey(counter.finish(), { bigrams: 1, trigrams: 1 }));
  const after = (noun, form) => model.logProbability(model.start, model.encode(noun)[0], model.encode(form)[0]);
  expect(after('학교', '-을')).toBeGreaterThan(after('학교', '-이'));
  expect(koreanModelWords('“1,200명”')).toEqual(koreanModelWords('3명'));
});
