import sounds from './initial-sounds.json' with { type: 'json' };

const VOWEL_SOUND = new RegExp(`^(?:${sounds.vowel.join('|')})`, 'i');
const CONSONANT_SOUND = new RegExp(`^(?:${sounds.consonant.join('|')})`, 'i');
const INITIALISM = /^\p{Lu}(?:\p{Lu}{0,2}|[^\P{Lu}AEIOU]+)(?!\p{L})/u;

/** The indefinite article that goes before this text. */
export function indefiniteArticle(text: string): 'a' | 'an' {
  const word = text.replace(/^[^\p{L}\p{N}]+/u, '').normalize('NFD');
  if (INITIALISM.test(word)) return sounds.vowelLetterNames.includes(word[0]) ? 'an' : 'a';
  return VOWEL_SOUND.test(word) && !CONSONANT_SOUND.test(word) ? 'an' : 'a';
}
