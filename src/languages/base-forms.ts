import { Cache } from '../text/cache.ts';
import { primaryLanguage } from '../text/language-code.ts';
import endings from './endings.json' with { type: 'json' };
import { boundFormsOf } from './liaison.ts';

const ENDINGS: Record<string, string | undefined> = endings;
/** In an alphabet, a shorter stem is too often another word. A Korean syllable says as much as several letters. */
const SHORTEST_STEM = /^(?:\p{sc=Hangul}|.{2})/u;

/** Gives a key with the listed forms of which it may be an inflection, for a language that has no lexicon. */
export function baseFormsIn(language: string): (key: string) => string[] {
  const rules = (ENDINGS[primaryLanguage(language)] ?? endings.other).split(' ').map((rule) => rule.split('>'));
  const of = (key: string): string[] => [
    key,
    ...rules.flatMap(([ending, replacement = '']) => {
      const stem = key.slice(0, -ending.length);
      return key.endsWith(ending) &&
        SHORTEST_STEM.test(stem) &&
        (stem + replacement).length > Number(!/\p{sc=Hangul}/u.test(stem)) * 2
        ? stem + replacement
        : [];
    }),
  ];
  const bound = boundFormsOf(language);
  // Any run of particles may follow a term, and a term may itself end like one.
  const stems = (key: string): string[] =>
    [...key].flatMap((_, at) => (at > 0 && bound?.mark(key.slice(at)) ? key.slice(0, at) : []));
  // An elided article is part of the token: "l'eau".
  const known = new Cache<string[]>();
  const all = (key: string): string[] =>
    /^\p{L}{1,4}'../u.test(key)
      ? [...of(key), ...of(key.slice(key.indexOf("'") + 1))]
      : bound
        ? [...new Set([...of(key), ...stems(key).flatMap(of)])]
        : of(key);
  return (key) => known.get(key, all);
}
