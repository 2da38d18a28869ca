import { stemLength } from './pieces.ts';

const SYLLABLES = 2;

/** Under which a word is counted. Most stems have two syllables, so 발표, 발표했다 and 발표를 meet without analysis. */
export const wordKey = (word: string): string => word.slice(0, Math.min(SYLLABLES, stemLength(word)));

/** The same for a sense of the lexicon, by its last word. */
export const senseKey = (sense: string): string => wordKey(sense.replace(/^.* /, '').replace(/(?<=.)다$/, ''));

export const wordKeys = (text: string): string[] => (text.match(/[가-힣]+/g) ?? []).map(wordKey);
