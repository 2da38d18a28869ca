import table from './syllables.json' with { type: 'json' };

// A word is respelled so that a letter is a sound: S is sh, Q is ch, C is ts, N is ng and eR is er. Each syllable is then looked
// up by its consonant (a row) and its final (a column). The first column is for a consonant with no vowel.

const COLUMNS = table.vowels.split(' ');
const ROWS = new Map(Object.entries(table.rows).map(([consonant, row]) => [consonant, row.split(' ')]));
const FINALS = new Map(Object.entries(table.finals).map(([final, column]) => [final, COLUMNS.indexOf(column)]));
const INITIALS = new Map(Object.entries(table.initials));
const RESPELLINGS = table.respellings.map(([from, to]) => [new RegExp(from, 'g'), to] as const);
const SYLLABLE = /([^aeiou]?)([aeiou](?:N|n(?![aeiou]))|a[iu]|e[iR]|[aeiou])|([^aeiou])/g;

function bySound(word: string): string {
  const letters = word
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const sounds = RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), letters);
  const characters = sounds.replace(
    SYLLABLE,
    (_, consonant = '', final = '', alone?: string) =>
      (ROWS.get(alone ?? consonant) ?? ROWS.get('n')!)[FINALS.get(final) ?? 0],
  );
  return characters.replace(/^./, (first) => INITIALS.get(first) ?? first);
}

/** A foreign name in characters: its `established` spellings, by the name in lower case, or else one by its sound. */
export function transliterate(word: string, established: (name: string) => readonly string[]): string[] {
  const known = established(word.toLowerCase());
  if (known.length > 0) return [...known];
  // "iPhone" and "YouTube" are brands, which keep their letters.
  if (/\p{Ll}\p{Lu}/u.test(word.replace(/^Ma?c/, ''))) return [];
  const parts = word.split('-').map((part) => established(part.toLowerCase())[0] ?? bySound(part));
  return parts.every(Boolean) ? [parts.join('-')] : [];
}
