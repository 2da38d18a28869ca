import type { Wording } from '../search/menu-items.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { baseFormsIn } from './base-forms.ts';
import smallWords from './small-words.json' with { type: 'json' };

const SMALL_WORDS: Record<string, { articles: string; prepositions: string } | undefined> = smallWords;

/** What menus can vary in a target language, with or without a pack. */
export function wordingOf(language: string): Wording {
  const { articles, prepositions } = SMALL_WORDS[primaryLanguage(language)] ?? {};
  return { baseForms: baseFormsIn(language), articles: articles?.split(' '), prepositions: prepositions?.split(' ') };
}
