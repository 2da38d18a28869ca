import { CLUES, clueBefore } from './clues.ts';
import counts from './counts.json' with { type: 'json' };
import { givenCost, soundCost, surnameCost } from './spelling-model.ts';
import type { Piece } from './types.ts';

// jieba's name tags were guessed by a program. These are CC-CEDICT's corrections to them.
const [COMMON, PLACES, PEOPLE, ORGANISATIONS] = [counts.common, counts.places, counts.people, counts.organisations].map(
  (list) => new Set(list.split(' ')),
);
const LIKELY_GIVEN = 8.5;
/** jieba lists stray runs of characters, tagged as names, with counts below this. */
const STRAY = 10;

const isForeign = (word: string): boolean => [...word].every((character) => soundCost(character) < Infinity);
const isChinese = (word: string): boolean =>
  word.length <= 3 &&
  surnameCost(word[0]) < Infinity &&
  [...word.slice(1)].every((character) => givenCost(character) < LIKELY_GIVEN);

/** What kind of name a word of jieba's list is: `{}` for an ordinary word, nothing for one best ignored. */
export function listedKind(word: string, tag: string, count: number): Pick<Piece, 'type' | 'form'> | undefined {
  if (word.length === 1 || CLUES.notNames.has(word)) return {};
  if (CLUES.organisations.has(word)) return { type: 'organisation' };
  if (CLUES.places.has(word) || PLACES.has(word)) return { type: 'place' };
  if (ORGANISATIONS.has(word)) return { type: 'organisation' };
  if (PEOPLE.has(word)) return { type: 'person', form: isForeign(word) && !isChinese(word) ? 'foreign' : 'chinese' };
  if (COMMON.has(word)) return {};
  if (tag.startsWith('nr') && CLUES.surnameTitles.has(word.slice(1))) return undefined;
  // Long ones are found again from their parts, which tells 中国外交部 from 中国政府.
  if (tag === 'nt') return word.length > 3 || word.endsWith('队') ? undefined : {};
  if (tag === 'ns') {
    if (clueBefore(CLUES.organisationSuffixes, word).length > 1) return undefined;
    if (count >= STRAY || clueBefore(CLUES.placeSuffixes, word)) return { type: 'place' };
    return word.length > 2 && isForeign(word) ? { type: 'place', form: 'foreign' } : undefined;
  }
  if (!tag.startsWith('nr')) return {};
  if (tag !== 'nrt' && isChinese(word)) {
    return word.length > 2 || count >= STRAY ? { type: 'person', form: 'chinese' } : undefined;
  }
  if (isForeign(word)) return { type: 'person', form: 'foreign' };
  return count < STRAY ? undefined : {};
}
