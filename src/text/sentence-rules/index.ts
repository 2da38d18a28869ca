import { primaryLanguage } from '../language-code.ts';
import de from './de.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };
import es from './es.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

/** Words are listed without their last period. One in lower case stands for its other casings too. */
export interface SentenceRules {
  /** Never end a sentence: `Dr`, `e.g`. */
  titles: readonly string[];
  /** Do not end one before a number: `No`, `pp`. */
  beforeNumbers: readonly string[];
  /** End one only before a starter: `etc`, `Inc`. Initials and dotted acronyms need no entry. */
  abbreviations: readonly string[];
  /** Words whose capital is a sure sign of a new sentence. */
  starters: readonly string[];
  /** Words whose capital says nothing. */
  alwaysCapital?: readonly string[];
  periodMarksOrdinals?: boolean;
}

const RULES: Partial<Record<string, SentenceRules>> = { de, en, es, fr };

/** Other languages borrow from English, whose abbreviations turn up in all of them. */
export const sentenceRules = (language: string): SentenceRules => RULES[primaryLanguage(language)] ?? en;
