// CC-CEDICT's proper names in Hangul.
import { toHangul } from '../../../languages/ko/transliteration.ts';
import type { Chinese } from '../../../languages/zh/chinese.ts';
import { CLUES, clueBefore } from '../../../languages/zh/names/clues.ts';
import { Speller } from '../../../languages/zh/names/speller.ts';
import { worded } from '../../../languages/zh/names/worded.ts';
import { HangulSpeller } from '../../../pairs/zh-ko/names/hangul-speller.ts';
import WORDING from '../../../pairs/zh-ko/names/wording.json' with { type: 'json' };
import type { KoreanPivot, PivotSenses } from './pivot.ts';

const letters = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');

export function nameGuesser(
  chinese: Chinese,
  pivot: KoreanPivot,
): (word: string, gloss: string) => PivotSenses | undefined {
  const latin = new Speller(chinese);
  const hangul = new HangulSpeller(latin);
  const name = (texts: string[], kind?: string): PivotSenses => ({ category: 'name', texts, class: kind });

  /** "Tsinghua University": a name, then words that the dictionary may know. */
  function wordByWord(gloss: string): PivotSenses | undefined {
    const words = gloss.split(' ');
    if (!words.every((word) => /^\p{Lu}[\p{L}.-]*$/u.test(word))) return undefined;
    // A title or an institution is better put together from its Chinese words.
    if (
      words.length > 2 &&
      words.some((word) => pivot.listed(word.toLowerCase(), 'n') ?? pivot.listed(word.toLowerCase(), 'v'))
    )
      return undefined;
    const head = words.length > 1 ? pivot.listed(words.at(-1)!.toLowerCase(), 'n') : undefined;
    const spell = (word: string): string =>
      pivot.listed(word, 'name')?.texts[0] ??
      (head && (pivot.listed(word, 'adj')?.texts[0] ?? pivot.modifier(word.toLowerCase()))) ??
      toHangul(word)[0];
    return { ...name([words.map(spell).join(' ')], head?.class), isComposed: Boolean(head) };
  }

  return (word, gloss) => {
    const listed = pivot.listed(gloss, 'name') ?? pivot.listed(gloss, 'n');
    if (listed) return listed;
    const sounds = (text: string): string => letters(latin.pinyin(text));
    const suffix = clueBefore(CLUES.placeSuffixes, word);
    const stem = word.slice(0, word.length - suffix.length);
    if (letters(gloss) === sounds(word)) return name([hangul.native(word)]);
    if (suffix && stem && gloss.split(' ').some((part) => letters(part) === sounds(stem))) {
      const proper = hangul.native(stem);
      return name([...worded(WORDING.placeSuffixes, suffix, proper).slice(0, 1), proper], 'place');
    }
    return wordByWord(gloss);
  };
}
