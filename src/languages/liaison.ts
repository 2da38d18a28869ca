import type { BoundForms } from '../search/bound-forms.ts';
import type { Liaison } from '../search/writing.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { koreanLiaison } from './ko/bound-forms.ts';

const LIAISONS: Partial<Record<string, Liaison>> = { ko: koreanLiaison };

/** The liaison that a target language has even without a pack. */
export const liaisonOf = (language: string): Liaison | undefined => LIAISONS[primaryLanguage(language)];

export const boundFormsOf = (language: string): BoundForms | undefined => liaisonOf(language)?.bound;
