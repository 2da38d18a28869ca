import type { Chinese } from '../chinese.ts';
import { capitalize } from '../../../text/casing.ts';
import foreignNames from './foreign-names.json' with { type: 'json' };
import LATIN from './latin-spellings.json' with { type: 'json' };
import { worded } from './worded.ts';

/** Each row of the file lists the names of one initial, as "约翰 John, 约翰逊 Johnson|Johnston". */
const FOREIGN_NAMES = new Map(
  Object.values(foreignNames)
    .flatMap((row) => row.split(', '))
    .map((entry) => [entry.slice(0, entry.indexOf(' ')), entry.slice(entry.indexOf(' ') + 1).split('|')]),
);

export const knownSpellings = (name: string): string[] => FOREIGN_NAMES.get(name) ?? [];

/** Writes Chinese characters in Latin letters. */
export class Speller {
  constructor(private readonly chinese: Pick<Chinese, 'pinyin'>) {}

  /** One word without tones. An apostrophe parts a syllable that begins with a vowel: Xi'an. */
  pinyin(word: string): string {
    const syllables = this.syllables(word).map((syllable, at) =>
      at && /^[aeo]/.test(syllable) ? `'${syllable}` : syllable,
    );
    return capitalize(syllables.join(''));
  }

  /** "Wang Xiaoming", then the hyphenated style of Taiwan. */
  person(name: string, surnameLength: number): string[] {
    const characters = name.slice(0, surnameLength);
    const surnames = [...worded(LATIN.surnames, characters), this.pinyin(characters)];
    const given = this.pinyin(name.slice(surnameLength));
    if (!given) return surnames;
    const hyphenated = capitalize(this.syllables(name.slice(surnameLength)).join('-'));
    const [surname] = surnames;
    return [...surnames.map((each) => `${each} ${given}`), `${surname} ${hyphenated}`];
  }

  /** The table's spellings of a foreign name, or else a guess. */
  foreign(name: string): string[] {
    const known = knownSpellings(name);
    return known.length > 0 ? known : [this.romanised(name)];
  }

  /** Undoes the standard transliteration, sound by sound: 斯卡利亚 gives "Skalia". */
  private romanised(name: string): string {
    const syllables = this.syllables(name);
    const sounds = [...name].map((character, at) => {
      const sound = worded(LATIN.sounds, character).at(0) ?? syllables[at];
      // 尔 closes a syllable with r more often than with l, except at the end of a name.
      if (character === '尔' && at < name.length - 1) return 'r';
      return character === '亚' && at === 0 ? 'ya' : sound;
    });
    // A consonant alone needs a vowel where no other stands near: 德斯 is "Des".
    const spelling = sounds.join('').replace(/^([^aeiouy])(?=[^aeiouyrlh]{2}|[^aeiouy]+$|[dmn])/, '$1e');
    return capitalize(spelling.replace(/([aeiou])\1/g, '$1'));
  }

  /** Pinyin without tones. */
  syllables(word: string): string[] {
    return this.chinese.pinyin(word).map((syllable) =>
      syllable
        .normalize('NFD')
        .replace(/[\u0300\u0301\u0304\u030c]/g, '')
        .normalize(),
    );
  }
}
