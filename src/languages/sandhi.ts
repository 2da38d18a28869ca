import { primaryLanguage } from '../text/language-code.ts';
import { indefiniteArticle } from './en/article.ts';

/** A word whose form depends on the sound that follows it. */
export interface Sandhi {
  /** In lower case. */
  forms: readonly string[];
  formBefore(text: string): string;
}

const SANDHI: Partial<Record<string, Sandhi>> = {
  en: { forms: ['a', 'an'], formBefore: indefiniteArticle },
};

export const sandhiOf = (language: string): Sandhi | undefined => SANDHI[primaryLanguage(language)];
