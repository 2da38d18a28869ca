// Which of jieba's words are names, and of what, by CC-CEDICT's glosses and CLDR's countries.
import { CLUES } from '../../../languages/zh/names/clues.ts';
import { readCedict, type CedictEntry } from '../../compile/zh/cedict.ts';

export type Kind = 'common' | 'places' | 'people' | 'organisations' | 'other';
export type ListedWords = ReadonlyMap<string, { count: number; tag: string }>;

const KINDS: [Kind, RegExp][] = [
  ['people', /\((?:c\. )?\d{3,4}(?: BC)?-|\(name\)|\((?:male |female |English )?(?:given |sur)?name\)|\(\d{4}-\)/],
  ['other', /ethnic|language|dynasty|people\b(?!'s)|festival|\bperson\b|citizen|Sino-|^surname|[a-z]ism\b/i],
  [
    'organisations',
    /\b(?:university|company|corporation|ministry|party|organi[sz]ation|agency|bank|association|committee|commission|council|airlines?|manufacturer|club|academy|institute)\b/i,
  ],
  [
    'places',
    /\b(?:city|county|district|province|capital|town(?:ship)?|state|country|river|islands?|mountains?|mt|lake|sea|ocean|region|prefecture|republic|peninsula|strait|gulf|bay|desert|plateau|municipality|asia|africa|europe|america)\b/i,
  ],
];
/** A bare capitalised gloss of a word this frequent is nearly always a country or a city. */
const WELL_KNOWN = 150;
/** A place of this rank outweighs an ordinary word that is written the same. */
const MAJOR_PLACE = /capital|province|prefecture-level|municipality|country|republic|US state/i;

const spellsPinyin = (gloss: string, { pinyin }: CedictEntry): boolean =>
  gloss
    .toLowerCase()
    .replace(/\W/g, '')
    .includes(
      pinyin
        .toLowerCase()
        .replace(/[^a-z]/g, '')
        .slice(0, 5),
    );

function countries(): string[] {
  const regions = new Intl.DisplayNames('zh', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return codes.flatMap((code) => (/E[UZ]|UN/.test(code) ? [] : (regions.of(code) ?? [])));
}

/** `transcribed` has the names whose characters stand for foreign sounds. */
export function nameKinds(jieba: ListedWords): { kinds: Map<string, Kind>; transcribed: string[] } {
  const transcribed: string[] = [];
  const kinds = new Map<string, Kind>();
  const majorPlaces = new Set<string>();
  const proper = new Set<string>();
  for (const entry of readCedict()) {
    const { simplified: word, pinyin, glosses } = entry;
    const gloss = glosses.slice(0, 2).join('; ');
    if (!/^[A-Z]/.test(pinyin)) {
      kinds.set(word, 'common');
      continue;
    }
    const { tag = '', count = 0 } = jieba.get(word) ?? {};
    const isBare = /^[A-Z][\w' -]+$/.test(gloss) && tag !== 'nz' && count >= WELL_KNOWN && word.length > 2;
    const kind =
      KINDS.find(([each, pattern]) => pattern.test(each === 'other' ? gloss.split(/[,;(]/)[0] : gloss))?.[0] ??
      (isBare && !word.endsWith('人') ? 'places' : undefined);
    // An English name that is not the word's Pinyin shows that the characters stand for sounds.
    const isPinyin = spellsPinyin(gloss, entry);
    if (word.includes('·') || (!isPinyin && kind !== 'other' && tag === 'nrt')) transcribed.push(word);
    if (kind && !kinds.has(word)) kinds.set(word, kind);
    if (tag === 'ns' && MAJOR_PLACE.test(gloss.split(';')[0]) && !/county|district|town|Sino-/i.test(gloss))
      majorPlaces.add(word);
    if (tag === 'ns' && kind === 'people' && /capital|state|city/i.test(String(glosses))) majorPlaces.add(word);
    proper.add(word);
  }
  for (const word of [...majorPlaces, ...countries()]) kinds.set(word, 'places');

  /** 高水平 and 周边地区 are tagged as names, but are only two ordinary words. */
  function isPhrase(word: string, tag: string): boolean {
    if (tag === 'ns' && word.length === 2) return !CLUES.placeSuffixes.has(word[1]);
    const isOrdinary = (part: string): boolean =>
      kinds.get(part) === 'common' && (part.length === 1 || !proper.has(part));
    const isFrequent = (part: string): boolean => isOrdinary(part) && (jieba.get(part)?.count ?? 0) >= WELL_KNOWN;
    if (tag !== 'ns' && /^n/.test(jieba.get(word[0])?.tag ?? '') && CLUES.surnames.has(word[0])) return false;
    if (word.length === 3 && CLUES.placeSuffixes.has(word[2]) && tag === 'ns') return false;
    return word.length > 2 && [1, 2].some((at) => isFrequent(word.slice(0, at)) && isFrequent(word.slice(at)));
  }
  for (const [word, { tag, count }] of jieba) {
    const isUnlisted = !kinds.has(word) && !proper.has(word);
    if (/^n[rs]$/.test(tag) && count >= 10 && isUnlisted && isPhrase(word, tag)) kinds.set(word, 'common');
  }

  return { kinds, transcribed };
}
