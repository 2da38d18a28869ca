import { expect, test } from 'vitest';
import { complete } from '../memory/task.ts';
import { analyseJob, BAND_NAMES, sizeOf, sumAnalyses, totalOf, unitOf, weightedSize } from './analysis.ts';

/** A text's best match is the number that it starts with. */
const lookUp = (text, previous) => ({ percent: parseInt(text), inContext: previous === '0 before' });
const analyse = (segments, files = 1) => complete(analyseJob(segments, files, lookUp));
const filled = (analysis) => BAND_NAMES.filter((band) => analysis[band].segments > 0);

test.each([
  [100, 'exact'],
  [99, 'fuzzy95'],
  [95, 'fuzzy95'],
  [94, 'fuzzy85'],
  [85, 'fuzzy85'],
  [84, 'fuzzy75'],
  [75, 'fuzzy75'],
  [74, 'fuzzy50'],
  [50, 'fuzzy50'],
  [49, 'none'],
])('%i%% is %s', (percent, band) => expect(filled(analyse([{ file: 0, text: `${percent}` }])[0])).toEqual([band]));

test('repetitions count across files, below exact matches and above fuzzy ones', () => {
  const files = analyse(
    [
      { file: 0, text: '90 a', locked: true },
      { file: 0, text: '90 a', translated: true },
      { file: 0, text: '90 a' },
      { file: 0, text: '100 b' },
      { file: 1, text: '90 a' },
      { file: 1, text: '0 before' },
      { file: 1, text: '100 b' },
    ],
    2,
  );
  expect(files.map(filled)).toEqual([
    ['locked', 'translated', 'exact', 'fuzzy85'],
    ['context', 'repetition', 'none'],
  ]);
  expect(totalOf(sumAnalyses(files))).toEqual({ segments: 7, size: 14 });
  expect(weightedSize(files[1], { repetition: 0.5 })).toBeCloseTo(0.2 + 1 + 2);
});

test('words are counted between spaces, and Chinese by the character', () => {
  expect(["It's a well-known fact — 1,000 times !", '我有3个iPhone。', ''].map(sizeOf)).toEqual([6, 5, 0]);
  expect(['zh-TW', 'ja', 'ko'].map(unitOf)).toEqual(['characters', 'characters', 'words']);
});
