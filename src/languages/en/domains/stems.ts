/** One short syllable, which a silent e makes another word: "plan" and "plane". */
const SHORT = /^[^aeiou]*[aeiouy][^aeiouwxy]$/;

/** The first and last steps of Porter's stemmer, which undo inflection. */
function stemOf(word: string): string {
  let stem = word.replace(/(?<=..)ie[sd]$/, 'y').replace(/(?<=..[^su])s$/, '');
  const base = /^(.*[aeiouy].*?)(?:(?<!e)ed|ing)$/.exec(stem)?.[1];
  if (base && base.length > 2) stem = SHORT.test(base) ? `${base}e` : base.replace(/([bdgmnprt])\1$/, '$1');
  if (stem.length > 3 && stem.endsWith('e') && !SHORT.test(stem.slice(0, -1))) stem = stem.slice(0, -1);
  return stem.replace(/(?<=...)iz/, 'is');
}

/** Pools the forms of English words with no lexicon. A stem need not be a word. */
export const englishStems = (text: string): string[] => (text.toLowerCase().match(/\p{L}{1,30}/gu) ?? []).map(stemOf);
