import words from './words.json' with { type: 'json' };

const table = (text: string): Map<string, string[]> =>
  new Map(text.split(',').map((row) => [row.split(' ')[0], row.split(' ').slice(1)]));
const set = (text: string): Set<string> => new Set(text.split(' '));

const VERBS = table(words.irregularVerbs);
const PLURALS = table(words.irregularPlurals);
const DEGREES = table(words.irregularDegrees);
const ADVERBS = table(words.irregularAdverbs);
const SUBJECTS = table(words.subjectPronouns);
const PREFIXES = ['', ...words.verbPrefixes.split(' ')];
const DOUBLING = set(words.doubling);
const UNCOUNTABLE = set(words.uncountable);
const GRADED = set(words.gradedByEnding);
const UNGRADED = set(words.neverGraded);
const PREPOSITIONS = set(words.phrasePrepositions);

const SHORT_VOWEL = /^(?:qu|[^aeiou])*[aeiou][^aeiouwxy]$/;
const CONSONANT_Y = /[^aeiou]y$/;

/** A prefixed verb goes as its root does: "withdraw" as "draw". */
function byRoot<Result>(
  verb: string,
  lookUp: (root: string, prefix: string) => Result | undefined,
): Result | undefined {
  for (const prefix of PREFIXES) {
    const result = verb.startsWith(prefix) ? lookUp(verb.slice(prefix.length), prefix) : undefined;
    if (result) return result;
  }
  return undefined;
}

/** Adds an ending that begins with a vowel. */
function suffixed(word: string, ending: string): string {
  const doubles =
    SHORT_VOWEL.test(word) || DOUBLING.has(word) || byRoot(word, (root) => VERBS.has(root) && SHORT_VOWEL.test(root));
  if (doubles) return word + word.at(-1) + ending;
  if (/[^aeiou]ic$/.test(word)) return `${word}k${ending}`;
  if (ending === 'ing') return word.replace(/ie$/, 'y').replace(/(?<=..)(?<![eoy])e$/, '') + ending;
  return (CONSONANT_Y.test(word) ? `${word.slice(0, -1)}i` : word.replace(/e$/, '')) + ending;
}

const withS = (word: string): string =>
  CONSONANT_Y.test(word) ? `${word.slice(0, -1)}ies` : /(?:[sxz]|[cs]h)$/.test(word) ? `${word}es` : `${word}s`;

const principalPart = (verb: string, part: 0 | 1): string =>
  byRoot(verb, (root, prefix) => (VERBS.has(root) ? prefix + VERBS.get(root)![part] : undefined)) ??
  suffixed(verb, 'ed');

export const gerund = (verb: string): string => suffixed(verb, 'ing');
export const participle = (verb: string): string => (verb === 'be' ? 'been' : principalPart(verb, 1));

/** `agreement` is "1sg", "3sg" or anything else. */
export function present(verb: string, agreement: string): string {
  if (verb === 'be') return agreement === '1sg' ? 'am' : agreement === '3sg' ? 'is' : 'are';
  if (agreement !== '3sg') return verb;
  return verb === 'have' ? 'has' : /[^o]o$/.test(verb) ? `${verb}es` : withS(verb);
}

export function past(verb: string, agreement: string): string {
  if (verb === 'be') return agreement === '1sg' || agreement === '3sg' ? 'was' : 'were';
  return principalPart(verb, 0);
}

/** Pluralises the head of a noun phrase: its last word before any preposition. */
export function plural(phrase: string): string {
  const parts = phrase.split(' ');
  const preposition = parts.findIndex((part, i) => i > 0 && PREPOSITIONS.has(part));
  const head = (preposition < 0 ? parts.length : preposition) - 1;
  return parts.with(head, pluralWord(parts[head])).join(' ');
}

function pluralWord(noun: string): string {
  if (PLURALS.has(noun)) return PLURALS.get(noun)![0];
  if (UNCOUNTABLE.has(noun) || /(?:[^aisu]s|\.)$/.test(noun)) return noun;
  if (noun.endsWith('man')) return `${noun.slice(0, -2)}en`;
  return /[sx]is$/.test(noun) ? `${noun.slice(0, -2)}es` : withS(noun);
}

export function graded(word: string, degree: 'comparative' | 'superlative'): string {
  const index = degree === 'comparative' ? 0 : 1;
  if (DEGREES.has(word)) return DEGREES.get(word)![index];
  const syllables = word.replace(/e$/, '').match(/[aeiouy]+/g)?.length ?? 0;
  const isShort = syllables === 1 || GRADED.has(word) || (syllables === 2 && /(?:[^aeioul]|^earl)y$/.test(word));
  if (isShort && /^[a-z]+$/.test(word) && !word.endsWith('ed') && !UNGRADED.has(word))
    return suffixed(word, ['er', 'est'][index]);
  return `${['more', 'most'][index]} ${word}`;
}

export function adverb(adjective: string): string {
  if (ADVERBS.has(adjective)) return ADVERBS.get(adjective)![0];
  if (adjective.endsWith('ly') || adjective.includes(' ')) return adjective;
  return `${adjective
    .replace(/ic$/, 'ical')
    .replace(/(?<=[^aeiou])le$|(?<=l)l$/, '')
    .replace(/(?<=..[^aeiou])y$/, 'i')}ly`;
}

export const subjectCase = (pronoun: string): string => SUBJECTS.get(pronoun)?.[0] ?? pronoun;
