// Guessed Korean for the Chinese words that the written dictionary lacks.
import { isHanWord, type Chinese } from '../../../languages/zh/chinese.ts';
import { Speller } from '../../../languages/zh/names/speller.ts';
import { categoryOfTag } from '../../../languages/zh/word-model.ts';
import { HangulSpeller } from '../../../pairs/zh-ko/names/hangul-speller.ts';
import { readCedict, type CedictEntry } from '../zh/cedict.ts';
import { extendedLines } from '../zh/lexicon.ts';
import { readJieba, readOpenCC } from '../zh/words.ts';
import { nameGuesser } from './name-guesses.ts';
import { KoreanPivot, type PivotSenses } from './pivot.ts';
import { KoreanWords, readingsOf } from './sino-korean.ts';

interface Guess {
  category: string;
  texts: string[];
  route: 'reading' | 'pivot';
  class?: string;
  isComposed?: boolean;
}

const MOST_SENSES = 5;
/** A word of jieba's that CC-CEDICT lacks is read if it was seen this often. */
const FREQUENT = 20;
const SHORT_CATEGORIES: Record<string, string | undefined> = { noun: 'n', verb: 'v', adj: 'adj', adv: 'adv' };

/** One guess a category. A text gains from each gloss that gives it, and more from early glosses and senses. */
function voted(found: readonly PivotSenses[]): Guess[] {
  return [...new Set(found.map(({ category }) => category))].map((category) => {
    const own = found.filter((senses) => senses.category === category);
    own.sort((a, b) => Number(a.isComposed ?? false) - Number(b.isComposed ?? false));
    const votes = new Map<string, number>();
    own.forEach(({ texts }, gloss) =>
      texts.forEach((text, sense) => votes.set(text, (votes.get(text) ?? 0) + 1 / (gloss + 2) / (sense + 1))),
    );
    const texts = [...votes.keys()].sort((a, b) => votes.get(b)! - votes.get(a)!);
    return { ...own[0], texts, route: 'pivot' };
  });
}

/** The reading leads if the pivot confirms it or is weak. Two syllables are too often a homophone to lead alone. */
function withReading(guess: Guess, reading: string, word: string): Guess {
  const same = guess.texts.find((text) => text.replaceAll(' ', '') === reading.replace(' ', ''));
  const others = guess.texts.filter((text) => text !== same);
  const leads = word.length > 2 || (word.length > 1 && (same !== undefined || guess.isComposed));
  if (leads) return { ...guess, route: 'reading', texts: [same ?? reading, ...others] };
  const place = word.length > 1 ? 1 : MOST_SENSES - 1;
  return same ? guess : { ...guess, texts: [...others.slice(0, place), reading, ...others.slice(place)] };
}

function lineOf(word: string, { category, texts, route, class: kind }: Guess): string {
  const attributes = ['extended:yes', `guess:${route}`, ...(kind ? [kind] : [])];
  return [word, category, texts.slice(0, MOST_SENSES).join(';'), attributes.join(' ')].join('|');
}

/** CC-CEDICT's words with their entries, then jieba's characters and frequent words. */
function candidates(): Map<string, CedictEntry[]> {
  const words = new Map<string, CedictEntry[]>();
  for (const entry of readCedict()) words.set(entry.simplified, [...(words.get(entry.simplified) ?? []), entry]);
  for (const [word, [count]] of readJieba()) {
    if (!words.has(word) && (count >= FREQUENT || word.length === 1)) words.set(word, []);
  }
  return words;
}

/** Lexicon lines for the words that are not `listed`, by their Sino-Korean reading and by their English glosses. */
export function guessedLines(chinese: Chinese, listed: ReadonlySet<string>): string[] {
  const [pivot, koreanWords] = [new KoreanPivot(), new KoreanWords()];
  const guessName = nameGuesser(chinese, pivot);
  const hangul = new HangulSpeller(new Speller(chinese));
  const traditional = new Map(readOpenCC('STCharacters'));

  function guesses(word: string, entries: readonly CedictEntry[]): Guess[] {
    const tag = chinese.word(word)?.tag;
    const isCharacter = [...word].length === 1;
    const english = extendedLines(word, entries, tag).map((line) => line.split('|'));
    const found = english.flatMap(([, category, glosses, attributes]) =>
      glosses.split(';').flatMap((gloss) => {
        if (category !== 'name') return pivot.translate(gloss, category) ?? [];
        // A lone character's names are left to the names engine.
        const name = isCharacter ? undefined : guessName(word, gloss);
        return name ? { ...name, class: name.class ?? attributes.split(' ').at(1) } : [];
      }),
    );
    const byPivot = new Map(voted(found).map((guess) => [guess.category, guess]));

    const spellings = entries.map((entry) => entry.traditional);
    if (spellings.length === 0) spellings.push(Array.from(word, (each) => traditional.get(each) ?? each).join(''));
    const readings = [...new Set(spellings)].flatMap(readingsOf);
    // Some Traditional forms are too rare to have a reading.
    if (readings.length === 0) readings.push(...readingsOf(word));
    const usual = SHORT_CATEGORIES[categoryOfTag(tag) ?? ''];
    const categories = new Set([...byPivot.keys(), ...english.map(([, category]) => category)]);
    if (usual && !categories.has('name')) categories.add(usual);

    const all = [...categories].flatMap((category): Guess | [] => {
      const guess = byPivot.get(category);
      // A short name that reads as a common noun does so by chance.
      const reading =
        koreanWords.find(readings, category === 'name' && word.length > 2 ? 'n' : category) ??
        (category === 'n' && guess?.isComposed ? koreanWords.findCompound(readings) : undefined);
      if (!reading) return guess ?? [];
      if (guess) return withReading(guess, reading, word);
      return isCharacter ? [] : { category, texts: [reading], route: 'reading' };
    });
    if (all.length > 0) return all;
    // No character may be left in a draft, and an idiom is a noun in Korean.
    const bare = isCharacter
      ? (readings.at(0) ?? hangul.native(word))
      : word.length > 2 && koreanWords.find(readings, 'n');
    return bare && !isHanWord(bare) ? [{ category: 'n', texts: [bare], route: 'reading' }] : [];
  }

  return [...candidates()]
    .filter(([word]) => isHanWord(word) && !listed.has(word))
    .flatMap(([word, entries]) => guesses(word, entries).map((guess) => lineOf(word, guess)));
}
