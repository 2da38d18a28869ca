import { tokenize } from '../text/tokens.ts';
import type { Guide } from './decoder.ts';
import type { WordModel } from './language-model.ts';

// Gains are roughly keystrokes saved: typing a word costs 3 plus its length, deleting one costs 3.
const WORD_COST = 3;
const BIGRAM_GAIN = 3;
const TRIGRAM_GAIN = 1.5;
/** Words this common are in most sentences, so only their neighbours show whether they are right. */
const COMMON = Math.log(0.002);
const COMMON_WORD_COST = 1;

/** In these scripts a right stem with a wrong ending, or half a word, is still worth having. */
const SYLLABIC = /[\p{sc=Hangul}\p{sc=Han}]/u;
const CHARACTER_GAIN = 3;

/** Rewards each pair of neighbouring characters that the reference has too. A lone character is there by chance. */
function characterGain(text: string, reference: string): number {
  const own = text.replace(/^-/, '');
  if (own.length === 1) return reference.includes(own) ? 0 : -CHARACTER_GAIN / 2;
  let gain = 0;
  for (let at = 0; at < own.length; at++) {
    const isFound = [at - 1, at].some(
      (from) => from >= 0 && from + 2 <= own.length && reference.includes(own.slice(from, from + 2)),
    );
    gain += isFound ? CHARACTER_GAIN : -CHARACTER_GAIN / 2;
  }
  return gain;
}

/** Rewards the words and word sequences of a reference. A negative `strength` leads away from it. */
export function referenceGuide(reference: string, model: WordModel, strength: number): Guide {
  const words = [model.start, ...model.encode(reference), model.end];
  const keys = new Set(tokenize(reference).map(({ key }) => key));
  const isCommon = (word: number): boolean => model.logProbability(-1, -1, word) > COMMON;
  const following = new Map<number, Map<number, { gain: number; before: Set<number> }>>();
  for (let i = 1; i < words.length; i++) {
    const [second, word] = [words[i - 1], words[i]];
    if (!following.has(second)) following.set(second, new Map());
    const gain = isCommon(second) && isCommon(word) ? BIGRAM_GAIN / 2 : BIGRAM_GAIN;
    const bigram = following.get(second)!.get(word) ?? { gain, before: new Set<number>() };
    following.get(second)!.set(word, bigram);
    if (i > 1) bigram.before.add(words[i - 2]);
  }
  const byCharacters = SYLLABIC.test(reference);
  const gains = new Map<string, number>();
  const gainOf = (text: string): number =>
    tokenize(text).reduce((sum, { key }) => {
      if (model.encode(key).some(isCommon)) return sum - (keys.has(key) ? COMMON_WORD_COST : WORD_COST);
      if (keys.has(key)) return sum + WORD_COST + key.length;
      // Another form of the right word needs only a new ending.
      const stem = key.slice(0, Math.max(4, key.length - 3));
      return sum + ([...keys].some((other) => other.startsWith(stem)) ? stem.length - 1 : -WORD_COST);
    }, 0);
  return {
    slack: Math.abs(strength) * (BIGRAM_GAIN + 2 * TRIGRAM_GAIN),
    ofWord(first, second, word) {
      const bigram = following.get(second)?.get(word);
      return bigram ? strength * (bigram.gain + (bigram.before.has(first) ? TRIGRAM_GAIN : 0)) : 0;
    },
    ofOption({ option: { text } }) {
      if (!gains.has(text)) gains.set(text, byCharacters ? characterGain(text, reference) : gainOf(text));
      return strength * gains.get(text)!;
    },
  };
}
