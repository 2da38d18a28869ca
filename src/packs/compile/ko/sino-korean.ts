// Korean words that are a Chinese word read aloud: 經濟 is 경제.
import { translate } from 'hanja/lib/translate.js';
import table from '../../../pairs/zh-ko/hanja-readings.json' with { type: 'json' };
import { readData } from '../../files.ts';

const READINGS = new Map(table.readings.split(' ').map(([character, ...readings]) => [character, readings]));
/** The affix classes of `dictionary-ko` that hold the dictionary forms of each category. */
const AFFIX_CLASSES: Record<string, string | undefined> = { 10: 'n', 25: 'n', 44: 'v', 49: 'adj', 67: 'adv' };
/** What turns a reading into a word of a category. */
const ENDINGS: Record<string, string[] | undefined> = { n: [''], v: ['하다'], adj: ['하다'], adv: ['히', ''] };
const LONGEST_WORD = 6;

/** With the initial-sound rule, the usual reading first. Nothing if a character has no reading. */
export function readingsOf(traditional: string): string[] {
  const characters = [...traditional];
  if (characters.length > LONGEST_WORD) return [];
  const variants = characters.reduce(
    (starts, character) =>
      starts.flatMap((start) => (READINGS.get(character) ?? [character]).map((end) => start + end)),
    [''],
  );
  return variants.map((variant) => translate(variant, 'SUBSTITUTION')).filter((text) => /^[가-힣]+$/.test(text));
}

/** A spelling dictionary. It knows no meanings, so a mere homophone passes too. */
export class KoreanWords {
  private readonly words = new Set<string>();

  constructor() {
    for (const line of readData('node_modules/dictionary-ko/index.dic').text.normalize().split('\n')) {
      const [word, affixes] = line.split('/');
      if (AFFIX_CLASSES[affixes]) this.words.add(`${word}|${AFFIX_CLASSES[affixes]}`);
    }
  }

  /** The first of the readings that makes a word of the category, in its dictionary form. */
  find(readings: readonly string[], category: string): string | undefined {
    const listed = readings
      .flatMap((reading) => (ENDINGS[category] ?? []).map((ending) => reading + ending))
      .find((word) => this.words.has(`${word}|${category}`));
    if (listed || category !== 'adj') return listed;
    const stem = readings.find((reading) => reading.length > 1 && this.words.has(`${reading}적|n`));
    return stem && `${stem}적이다`;
  }

  /** A reading that is two nouns of two syllables or more: 열대 우림. */
  findCompound(readings: readonly string[]): string | undefined {
    return readings
      .flatMap((reading) => Array.from(reading.slice(3), (_, at) => [reading.slice(0, at + 2), reading.slice(at + 2)]))
      .find((nouns) => nouns.every((noun) => this.words.has(`${noun}|n`)))
      ?.join(' ');
  }
}
