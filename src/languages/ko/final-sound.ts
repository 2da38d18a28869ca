import data from './final-sound.json' with { type: 'json' };

export type FinalSound = 'vowel' | 'rieul' | 'consonant';

const FIRST_SYLLABLE = 0xac00;
const FINALS = 28;
const RIEUL = 8;
const UNITS = new Map(Object.entries(data.units));
const [LETTERS, WORDS] = [data.letters, data.words].map(({ rieul, consonant }) => {
  const [endsInRieul, endsInConsonant] = [new RegExp(rieul), new RegExp(consonant)];
  return (word: string): FinalSound =>
    endsInRieul.test(word) ? 'rieul' : endsInConsonant.test(word) ? 'consonant' : 'vowel';
});
const CONTEXT = 60;

function ofSyllable(text: string): FinalSound {
  const final = (text.charCodeAt(text.length - 1) - FIRST_SYLLABLE) % FINALS;
  return final === 0 ? 'vowel' : final === RIEUL ? 'rieul' : 'consonant';
}

/** The last sound of a text as it is read aloud. Undefined where the text does not tell, as with a placeholder. */
export function finalSound(text: string): FinalSound | undefined {
  if (/[가-힣]/.test(text.at(-1) ?? '')) return ofSyllable(text);
  // A gloss in brackets is not read: 서울(Seoul)은, 학교(School)는.
  const read = text
    .slice(-CONTEXT)
    .replace(/(?<=[\p{L}\p{N}”’"'] ?)\([^()]*\)$/u, '')
    .replace(/[\s)\]”’"'»」』》〉>.!?…*_`®™]+$/u, '');
  if (/[가-힣]$/.test(read)) return ofSyllable(read);
  if (/%(?:\d\$|\(\w+\))?[a-z]$/.test(read)) return undefined;
  const unit = UNITS.get(/(?<=\d ?)(?:%|℃|°[CF]?|[a-z]{1,2}|L)$/.exec(read)?.[0].toLowerCase() ?? '');
  if (unit) return ofSyllable(unit);
  // Zero, ten, a hundred, a thousand and ten thousand all end in a consonant.
  if (/\d$/.test(read)) return ofSyllable(data.digits[Number(read.at(-1))]);
  const word = /[A-Za-z]+$/.exec(read.normalize('NFD').replace(/\p{M}/gu, ''))?.[0];
  if (!word) return undefined;
  const isSpelled = /[A-Z]$/.test(word) || !/[aeiouy]/i.test(word);
  return isSpelled ? LETTERS(word.toUpperCase()) : WORDS(word.toLowerCase());
}
