// The measures that need a person.
import { isUnspaced } from '../text/tokens.ts';

export interface Level {
  /** What is pressed, and stored. */
  key: string;
  label: string;
  meaning?: string;
  /** Absent for a level that is not counted. */
  score?: number;
}

export interface Scale {
  label: string;
  question: string;
  /** Each word is graded, not the sentence. */
  byWord?: boolean;
  levels: readonly Level[];
}

export type ScaleName = 'clarity' | 'wordSense' | 'fsfeOrder' | 'fsfeQuality';

/** The keys of the levels that one draft was given: one for each word, or one for the sentence. */
export type Marks = Partial<Record<ScaleName, string>>;

const FSFE: readonly Level[] = [
  { key: 'b', label: 'Best', score: 1 },
  { key: 'g', label: 'Good', score: 0.6 },
  { key: 'p', label: 'Poor', score: 0.2 },
  { key: 'e', label: 'Error', score: 0 },
];

export const SCALES: Readonly<Record<ScaleName, Scale>> = {
  clarity: {
    label: '0 to 4',
    question: 'How clear is the meaning?',
    levels: [
      { key: '0', label: 'Fail', meaning: 'Cannot be guessed', score: 0 },
      { key: '1', label: 'Poor', meaning: 'Guessed after many readings', score: 1 },
      { key: '2', label: 'OK', meaning: 'Clear after several readings', score: 2 },
      { key: '3', label: 'Good', meaning: 'Almost clear', score: 3 },
      { key: '4', label: 'Perfect', meaning: 'Perfectly clear', score: 4 },
    ],
  },
  wordSense: {
    label: 'Word sense',
    question: 'Does the marked word have the sense of its source word?',
    byWord: true,
    levels: [
      { key: 'a', label: 'Right', score: 1 },
      { key: 'b', label: 'Partly right', score: 0.5 },
      { key: 'c', label: 'Wrong', score: 0 },
      { key: 'x', label: 'Don’t care', meaning: 'An unknown word or an idiom' },
    ],
  },
  fsfeOrder: { label: 'FSFE order', question: 'How good is the word order?', levels: FSFE },
  fsfeQuality: { label: 'FSFE quality', question: 'How good is the whole translation?', levels: FSFE },
};

export const SCALE_NAMES = Object.keys(SCALES) as ScaleName[];

/** On the scale of 0 to 4, a translation of this grade or better is a success. */
const SUCCESS = 2;

export interface GradeScore {
  /** The mean of the levels' scores. */
  score: number;
  /** The drafts that were graded. */
  graded: number;
  /** The percentage of successes, on the scale of 0 to 4 only. */
  successes?: number;
}

export type GradeScores = Partial<Record<ScaleName, GradeScore>>;

/** The scores of one system's drafts. A scale on which nothing counts yet is left out. */
export function scoreGrades(drafts: readonly Marks[]): GradeScores {
  const result: GradeScores = {};
  for (const name of SCALE_NAMES) {
    const given = drafts.flatMap((marks) => marks[name] ?? []);
    const scores = [...given.join('')].flatMap((key) => SCALES[name].levels.find((l) => l.key === key)?.score ?? []);
    if (scores.length === 0) continue;
    result[name] = {
      score: scores.reduce((sum, score) => sum + score) / scores.length,
      graded: given.length,
      ...(name === 'clarity' && {
        successes: (100 * scores.filter((score) => score >= SUCCESS).length) / scores.length,
      }),
    };
  }
  return result;
}

/** A draft cut into pieces, of which the words are graded. Unspaced scripts need the platform's dictionary. */
export function gradedPieces(text: string): { text: string; isWord: boolean }[] {
  const pieces = [...text].some(isUnspaced)
    ? Array.from(new Intl.Segmenter('und', { granularity: 'word' }).segment(text), ({ segment }) => segment)
    : text.split(/(\s+)/);
  return pieces.map((piece) => ({ text: piece, isWord: /[\p{L}\p{N}]/u.test(piece) }));
}
