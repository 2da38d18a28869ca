import { compose, lastSyllable, respell } from './jamo.ts';
import listed from './name-spellings.json' with { type: 'json' };
import rules from './spelling-rules.json' with { type: 'json' };

type Letters = Readonly<Record<string, string | undefined>>;

const INITIALS: Letters = rules.initials;
const VOWELS: Letters = rules.vowels;
const SONORANTS: Letters = rules.sonorants;
const STOPS: Letters = rules.stops;
const SOUNDS = rules.sounds.map(([pattern, ...readings]) => ({
  pattern: new RegExp(pattern.replaceAll('V', '[aeiouy]').replaceAll('C', '[b-df-hj-np-tv-xz]'), 'y'),
  readings,
}));
const LISTED = new Map(
  listed.names
    .flatMap((line) => line.split(', '))
    .map((item) => item.split(' '))
    .map(([name, ...spellings]) => [name, spellings]),
);
const MOST_SPELLINGS = 3;
/** No name has a longer word, and the rules look ahead to the word's end. */
const LONGEST_WORD = 40;

/** The readings of each stretch of a word's letters. */
function readingsOf(word: string): string[][] {
  const stretches: string[][] = [];
  for (let at = 0; at < word.length;) {
    const rule = SOUNDS.find(({ pattern }) => ((pattern.lastIndex = at), pattern.test(word)));
    stretches.push(rule?.readings ?? [word[at]]);
    at = rule?.pattern.lastIndex ?? at + 1;
  }
  return stretches;
}

/** Builds syllables from sounds by the loanword rules: a consonant with no vowel closes a syllable or takes 으. */
function syllables(sounds: string): string {
  let text = '';
  let afterShortVowel = false;
  // Only k, g and h join a following w: 퀸, but 스윙.
  const units = sounds
    .replace(/([^aeiou^@_])\1/g, '$1')
    .matchAll(/([^aeiou^@_yw-])?(-)?(?:((?<![^kghaeiou^@_-])w|y)?([aeiou^@_]))?/g);
  for (const { 0: unit, 1: consonant = '', 2: staysOpen, 3: glide = '', 4: vowel, index, input } of units) {
    const next = input[index + unit.length] ?? '';
    if (!consonant && !vowel) continue;
    const isOpen = lastSyllable(text)?.final === '';
    const close = (final: string | undefined): string => respell(text, { final });
    const closes = SONORANTS[consonant] ?? (afterShortVowel && !staysOpen && !/[lrmnw]/.test(next) && STOPS[consonant]);
    if (isOpen && closes && (!vowel || consonant === 'N')) {
      text = close(closes) + (vowel ? syllables(glide + vowel) : '');
    } else if (!vowel && /[mn]/.test(consonant) && lastSyllable(text)?.final === 'ㄹ') {
      text += compose({ initial: 'ㄹ', vowel: 'ㅡ', final: SONORANTS[consonant]! });
    } else {
      if (consonant === 'l' && isOpen) text = close('ㄹ');
      const sound = vowel ?? (consonant && rules.palatals.includes(consonant) ? 'i' : '_');
      const onset = consonant === 'S' ? 'y' : /[Cjz]/.test(consonant) ? '' : glide;
      text += compose({
        initial: INITIALS[consonant] ?? 'ㅇ',
        vowel: VOWELS[onset + sound] ?? VOWELS[sound]!,
        final: '',
      });
    }
    afterShortVowel = Boolean(vowel) && !/[_^]/.test(vowel) && (consonant !== '' || glide !== '' || index === 0);
  }
  return text;
}

function wordSpellings(word: string): string[] {
  const key = word
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '');
  const known = LISTED.get(key);
  if (known) return known;
  // Initials, acronyms and other scripts stay as they are.
  if (!/^[a-z]{2,}$/.test(key) || key.length > LONGEST_WORD || /^[A-Z]{2,5}$/.test(word)) return [word];
  const stretches = readingsOf(key);
  const spell = (varied: (at: number) => boolean): string =>
    syllables(
      stretches
        .map((readings, at) => readings.at(varied(at) ? -1 : 0))
        .join('')
        .replace(/(?<=[^kghaeiou^@_-])w/g, '_w'),
    );
  const variants = stretches.flatMap((readings, place) => (readings.length > 1 ? spell((at) => at === place) : []));
  return [...new Set([spell(() => false), ...variants])].map((spelling) => spelling || word);
}

/** A name in Hangul, the likeliest spelling first. */
export function toHangul(name: string): string[] {
  const parts = name.split(/([\s.-]+)/).map((part, at) => (at % 2 ? [part] : wordSpellings(part)));
  const usual = parts.map(([first]) => first);
  const variants = parts.flatMap((spellings, place) =>
    spellings.slice(1).map((spelling) => usual.map((part, at) => (at === place ? spelling : part)).join('')),
  );
  return [usual.join(''), ...variants].slice(0, MOST_SPELLINGS);
}
