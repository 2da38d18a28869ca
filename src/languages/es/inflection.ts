import type { Entry } from '../../chart/lexeme.ts';
import { BY_LEMMA } from '../../engines/lexicon/lexicon.ts';
import { tokenize } from '../../text/tokens.ts';
import { conjugate, type Inflected } from './conjugation.ts';
import data from './morphology.json' with { type: 'json' };
import { splitContractions } from './spanish.ts';

const compile = (rules: string[][]): [RegExp, string][] => rules.map(([from, to]) => [new RegExp(from), to]);
const PLURAL = compile(data.plural);
const FEMININE = compile(data.feminine);
const FEMININE_PERSON = [...compile(data.femininePerson), ...FEMININE];
const SHORTENED = new Map(Object.entries(data.shortened));
const BREAKS = new Set(data.phraseBreaks.split(' '));

function rewrite(rules: [RegExp, string][], word: string): string[] {
  const rule = rules.find(([expression]) => expression.test(word));
  return rule ? word.replace(...rule).split(' ') : [word];
}

/** Rewrites the words of a phrase up to its first preposition. */
function inflectPhrase(words: readonly string[], rules: [RegExp, string][]): string[][] {
  if (words.length === 1) return rewrite(rules, words[0]).map((word) => [word]);
  const end = words.findIndex((word) => BREAKS.has(word));
  return [words.map((word, i) => (end < 0 || i < end ? rewrite(rules, word)[0] : word))];
}

function withNumber(words: readonly string[], traits: string): Inflected[] {
  const singular = words.join(' ');
  const plurals = inflectPhrase(words, PLURAL).map((phrase) => phrase.join(' '));
  if (BREAKS.has(words[0])) return [[singular, '']];
  return [[singular, `${traits} number=sg`], ...plurals.map((form): Inflected => [form, `${traits} number=pl`])];
}

function nominalForms({ category, traits, lemma }: Entry, words: string[]): Inflected[] {
  const isAdjective = category === 'adj';
  const hasFeminine = isAdjective || (traits.class === 'person' && traits.gender === 'm');
  const feminine = hasFeminine ? inflectPhrase(words, isAdjective ? FEMININE : FEMININE_PERSON)[0] : words;
  const isGendered = feminine.join() !== words.join();
  const short = isAdjective ? SHORTENED.get(lemma) : undefined;
  return [
    ...withNumber(words, isGendered ? 'gender=m' : ''),
    ...(isGendered ? withNumber(feminine, isAdjective ? 'gender=f' : 'gender=f inflected=feminine') : []),
    ...(short ? [[short, 'number=sg'] as Inflected] : []),
  ];
}

/** Every form under which an entry is looked up. This runs when the pack is built. */
export function spanishForms(entry: Entry, isSpelledRight: (word: string) => boolean): Inflected[] {
  const words = splitContractions(tokenize(entry.lemma)).map((token) => token.key);
  const { category, traits } = entry;
  if (category === 'verb' || category === 'aux') {
    if (traits.form) return [[words.join(' '), '']];
    const infinitive = traits.needs ? words[0].slice(0, -2) : words[0];
    if (!/[aeií]r$/.test(infinitive))
      throw new SyntaxError(`"${words[0]}" is not an infinitive${traits.needs ? ' with -se' : ''}`);
    return words.length > 1
      ? [[BY_LEMMA + [infinitive, ...words.slice(1)].join(' '), '']]
      : conjugate(infinitive, isSpelledRight);
  }
  if ((category === 'noun' || category === 'adj') && !traits.fixed) return nominalForms(entry, words);
  // An abbreviation may lack its last stop.
  const forms = category === 'name' && words.at(-1) === '.' ? [words, words.slice(0, -1)] : [words];
  return forms.map((form) => [form.join(' '), '']);
}
