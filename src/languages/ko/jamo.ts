import { combineCharacter, disassembleCompleteCharacter } from 'es-hangul';

/** A syllable's letters. A compound vowel or final is written as its two letters: 괌 is ㄱ, ㅗㅏ, ㅁ. */
export interface Syllable {
  initial: string;
  vowel: string;
  final: string;
}

/** Undefined if the text does not end in Hangul. */
export function lastSyllable(text: string): Syllable | undefined {
  const parts = /[가-힣]$/.test(text) ? disassembleCompleteCharacter(text.slice(-1)) : undefined;
  return parts && { initial: parts.choseong, vowel: parts.jungseong, final: parts.jongseong };
}

export const compose = ({ initial, vowel, final }: Syllable): string => combineCharacter(initial, vowel, final);

/** Changes some letters of the last syllable. */
export function respell(text: string, change: Partial<Syllable>): string {
  const last = lastSyllable(text);
  return last ? text.slice(0, -1) + compose({ ...last, ...change }) : text;
}
