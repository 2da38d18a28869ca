import { primaryLanguage } from '../language-code.ts';
import ar from './ar.json' with { type: 'json' };
import bg from './bg.json' with { type: 'json' };
import ca from './ca.json' with { type: 'json' };
import common from './common.json' with { type: 'json' };
import cs from './cs.json' with { type: 'json' };
import da from './da.json' with { type: 'json' };
import de from './de.json' with { type: 'json' };
import el from './el.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };
import es from './es.json' with { type: 'json' };
import fa from './fa.json' with { type: 'json' };
import fi from './fi.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import hi from './hi.json' with { type: 'json' };
import hu from './hu.json' with { type: 'json' };
import hy from './hy.json' with { type: 'json' };
import it from './it.json' with { type: 'json' };
import ja from './ja.json' with { type: 'json' };
import kk from './kk.json' with { type: 'json' };
import ko from './ko.json' with { type: 'json' };
import nb from './nb.json' with { type: 'json' };
import nl from './nl.json' with { type: 'json' };
import pl from './pl.json' with { type: 'json' };
import pt from './pt.json' with { type: 'json' };
import ro from './ro.json' with { type: 'json' };
import ru from './ru.json' with { type: 'json' };
import sk from './sk.json' with { type: 'json' };
import sv from './sv.json' with { type: 'json' };
import th from './th.json' with { type: 'json' };
import tr from './tr.json' with { type: 'json' };
import uk from './uk.json' with { type: 'json' };
import zh from './zh.json' with { type: 'json' };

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
  /** Ordinary words that would pass for initials: Italian `è`. */
  oneLetterWords?: readonly string[];
  periodMarksOrdinals?: boolean;
  /** A colon before a whole clause ends a sentence, as after the heading of an Arabic news item. */
  colonEndsLeadIn?: boolean;
  /** Marks that end a sentence in this language only: the Greek question mark `;`. */
  stops?: readonly string[];
  /** Marks that end none in this language: a period in Thai only abbreviates. */
  notStops?: readonly string[];
  /** Tie a quotation to the words after it: `と`, `라고`. */
  quotatives?: readonly string[];
  /** End a short clause that names the speaker of the quotation before it: `他说`. */
  speechVerbs?: readonly string[];
  /** Pairs of marks that hold a short quotation together. */
  quotationMarks?: readonly string[];
}

// All of these lists are model-written.
const FILES: Record<string, Partial<SentenceRules>> = {
  ar,
  bg,
  ca,
  cs,
  da,
  de,
  el,
  en,
  es,
  fa,
  fi,
  fr,
  hi,
  hu,
  hy,
  it,
  ja,
  kk,
  ko,
  nb,
  nl,
  pl,
  pt,
  ro,
  ru,
  sk,
  sv,
  th,
  tr,
  uk,
  zh,
  nn: nb,
  no: nb,
  mr: hi,
  ne: hi,
};

const completed = (own: Partial<SentenceRules>): SentenceRules => ({
  ...own,
  titles: [...(own.titles ?? en.titles), ...common.titles],
  beforeNumbers: [...(own.beforeNumbers ?? en.beforeNumbers), ...common.beforeNumbers],
  abbreviations: [...(own.abbreviations ?? en.abbreviations), ...common.abbreviations],
  starters: own.starters ?? en.starters,
});

const RULES = new Map(Object.entries(FILES).map(([language, own]) => [language, completed(own)]));

/** A language without a list borrows the English one, whose abbreviations turn up in all languages. */
export const sentenceRules = (language: string): SentenceRules => RULES.get(primaryLanguage(language)) ?? en;
