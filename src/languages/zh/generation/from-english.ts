import type { Derivation } from '../../en/analysis/analyzer.ts';
import type { NameRenderer } from '../../en/analysis/names.ts';
import { chineseMarks } from './punctuation.ts';
import { chineseQuantity } from './quantities.ts';
import { transliterate } from './transliteration.ts';
import wording from './wording.json' with { type: 'json' };

const AFFIXES = new Map(Object.entries(wording.affixes));

export const chineseDerivation: Derivation = {
  affixed: (affix, sense) => AFFIXES.get(affix)?.replace('…', () => sense),
  joined: (senses) => senses.join(''),
};

/** `spellings` has the established spellings of foreign names, by the name in lower case, with spaces between them. */
export const chineseNames = (spellings: Readonly<Record<string, string>>): NameRenderer => ({
  transliterate: (word) =>
    transliterate(word, (name) => (Object.hasOwn(spellings, name) ? spellings[name].split(' ') : [])),
  quantity: chineseQuantity,
  // Chinese seldom borrows a common word by its sound, so the English is the more useful gap.
  guess: (word) => [word],
  mark: chineseMarks,
  glossed: (name, original) => `${name}（${original}）`,
  fullName: (parts) =>
    parts.some((part) => /\p{sc=Han}/u.test(part))
      ? parts.map((part) => part.replace(/\.$/, '')).join('·')
      : parts.join(' '),
});
