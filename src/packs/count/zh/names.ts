// The Chinese name finder's counts: how often a character stands in a name, and where jieba's tags are wrong.
import { CLUES } from '../../../languages/zh/names/clues.ts';
import { readJieba } from '../../compile/zh/words.ts';
import { type Kind, type ListedWords, nameKinds } from './name-kinds.ts';

export const CHINESE_NAMES = 'src/languages/zh/names/counts.json';
const LEAST_SOUNDS = 3;

function tally(table: Map<string, number>, characters: string): void {
  for (const character of characters.match(/[\u3400-\u9fff]/g) ?? [])
    table.set(character, (table.get(character) ?? 0) + 1);
}

/** A character that is far commoner as a word than in names got there by jieba's mistakes: 张清便. */
function discount(table: Map<string, number>, limit: number, jieba: ListedWords): void {
  for (const [character, count] of table) {
    const { count: alone = 0, tag = '' } = jieba.get(character) ?? {};
    const weight = /^[vdpcrumqf]/.test(tag) ? 4 : 1;
    table.set(character, Math.round(count * Math.min(1, (limit * count) / (weight * alone + 1))));
  }
}

function grouped(table: Map<string, number>, least: number): Record<number, string> {
  const groups: Record<number, string> = {};
  for (const [character, count] of table) if (count >= least) groups[count] = (groups[count] ?? '') + character;
  return groups;
}

export function countChineseNames(): object {
  const jieba: ListedWords = new Map(Array.from(readJieba(), ([word, [count, tag]]) => [word, { count, tag }]));
  const { kinds, transcribed } = nameKinds(jieba);
  const tallies = {
    surnames: new Map<string, number>(),
    given: new Map<string, number>(),
    sounds: new Map<string, number>(),
  };
  for (const word of transcribed) tally(tallies.sounds, word);
  tally(tallies.surnames, [...CLUES.surnames].join(''));
  const sure = new Set([...tallies.sounds].filter(([, count]) => count >= 2).map(([character]) => character));
  for (const [word, { tag }] of jieba) {
    if (!tag.startsWith('nr') || word.length < 3 || kinds.get(word) === 'common') continue;
    const doubtful = [...word].filter((character) => !sure.has(character)).length;
    if ((tag === 'nrt' || word.length > 3) && doubtful <= (word.length > 3 ? 1 : 0)) tally(tallies.sounds, word);
    else if (
      word.length === 3 &&
      CLUES.surnames.has(word[0]) &&
      doubtful > 0 &&
      kinds.get(word.slice(1)) !== 'common'
    ) {
      tally(tallies.surnames, word[0]);
      tally(tallies.given, word.slice(1));
    }
  }
  discount(tallies.given, 300, jieba);
  discount(tallies.sounds, 3000, jieba);

  /** The words of jieba's list that are of this kind, and whose tag says otherwise. */
  function corrections(wanted: Kind[], isWrong: (tag: string, count: number) => boolean): string {
    const words = [...kinds].filter(([word, kind]) => {
      const entry = jieba.get(word);
      return entry && word.length > 1 && wanted.includes(kind) && isWrong(entry.tag, entry.count);
    });
    return words
      .map(([word]) => word)
      .sort()
      .join(' ');
  }

  return {
    surnames: grouped(tallies.surnames, 1),
    given: grouped(tallies.given, 2),
    sounds: grouped(tallies.sounds, LEAST_SOUNDS),
    common: corrections(['common', 'other'], (tag) => /^n[rst]/.test(tag)),
    places: corrections(['places'], (tag, count) => tag !== 'ns' || count < 10),
    people: corrections(['people'], () => true),
    organisations: corrections(['organisations'], () => true),
  };
}
