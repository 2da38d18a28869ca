import { lastSyllable, respell } from '../../../languages/ko/jamo.ts';
import { toHangul } from '../../../languages/ko/transliteration.ts';
import { CLUES } from '../../../languages/zh/names/clues.ts';
import { knownSpellings, type Speller } from '../../../languages/zh/names/speller.ts';
import { worded, type Wordings } from '../../../languages/zh/names/worded.ts';
import PINYIN from './pinyin.json' with { type: 'json' };
import FOREIGN from './sounds.json' with { type: 'json' };

const table = (rows: readonly string[]): Wordings =>
  Object.fromEntries(rows.flatMap((row) => row.split(', ')).map((item) => item.split(' ') as [string, string]));

const SYLLABLES = table(PINYIN.syllables);
const SOUNDS = table(FOREIGN.sounds);

/** A lone letter closes the syllable before it. If that is closed already, it is dropped or takes 으. */
function joined(sounds: readonly string[]): string {
  return sounds.reduce((text, written, at) => {
    // 尔 before another l or r is a double l: 塔尔罗 is 탈로.
    const isDoubled = written === '르' && at > 0 && /^ㄹ?[라-맇]/.test(sounds[at + 1] ?? '');
    const sound = isDoubled ? 'ㄹ' : written;
    if (!/^[ㄱ-ㅎ]/.test(sound)) return text + sound;
    const [letter, rest] = [sound[0], sound.slice(1)];
    if (lastSyllable(text)?.final === '') return respell(text, { final: letter }) + rest;
    return text + (rest || respell('으', { initial: letter }));
  }, '');
}

/** Writes Chinese characters in Hangul, by their sound in Mandarin. */
export class HangulSpeller {
  constructor(private readonly latin: Speller) {}

  native(word: string): string {
    return this.latin
      .syllables(word)
      .map((syllable) => SYLLABLES[syllable] ?? syllable)
      .join('');
  }

  /** A Chinese name is one word; a Japanese one is two. */
  person(name: string, surnameLength: number): string[] {
    const [surname, given] = [name.slice(0, surnameLength), this.native(name.slice(surnameLength))];
    const listed = worded(PINYIN.surnames, surname);
    // The Latin table knows the surnames that have a reading of their own: 曾 is Zeng, not Ceng.
    const usual = SYLLABLES[this.latin.person(surname, surnameLength)[0].toLowerCase()] ?? this.native(surname);
    const gaps = CLUES.japaneseSurnames.has(surname) ? [' '] : ['', ' '];
    return gaps.flatMap((gap) => (listed.length > 0 ? listed : [usual]).map((each) => (each + gap + given).trim()));
  }

  /** By way of the table of Latin spellings. */
  known(word: string): string[] {
    const spellings = knownSpellings(word).map(toHangul);
    return [...spellings.map(([first]) => first), ...spellings.flatMap((others) => others.slice(1))];
  }

  /** Undoes the standard transliteration: 斯卡利亚 gives 스칼리아. The later texts each vary one sound. */
  bySound(word: string): string[] {
    const choices = [...word].map((character, at, all) => {
      const tables = [...(at === 0 ? [FOREIGN.first] : at === all.length - 1 ? [FOREIGN.last] : []), SOUNDS];
      return tables.map((each) => worded(each, character)).find(({ length }) => length) ?? [this.native(character)];
    });
    const spell = (varied: number): string => joined(choices.map((sounds, at) => sounds.at(at === varied ? -1 : 0)!));
    return [...new Set([spell(-1), ...choices.map((_, at) => spell(at))])];
  }
}
