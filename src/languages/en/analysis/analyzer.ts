import type { Reading } from '../../../chart/lexeme.ts';
import type { Analyzer } from '../../../engines/language.ts';
import type { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { Cache } from '../../../text/cache.ts';
import type { Token } from '../../../text/tokens.ts';
import data from './morphology.json' with { type: 'json' };
import { quantityAt } from './quantities.ts';
import { tokenizeEnglish } from './tokens.ts';

/** How a target language words what English derives. Each gives undefined for senses that it cannot use. */
export interface Derivation {
  /** `affix` is the name of a derivation in morphology.json. */
  affixed(affix: string, sense: string): string | undefined;
  /** The words of a hyphenated one, each by a sense, as one modifier. */
  joined(senses: readonly string[]): string | undefined;
}

const RESPELLINGS = data.respellings.map(([british, american]) => [new RegExp(british), american] as const);
const DERIVATIONS = data.derivations.map((rule) => ({ ...rule, pattern: new RegExp(rule.pattern) }));
const LONGEST_WORD = 40;
const SHORTEST_RESPELLED = 4;
/** The readings that serve as part of a hyphenated word, best first. */
const PART_CATEGORIES = ['num', 'noun', 'adj', 'name', 'adv', 'verb'];

function reworded(
  { entry }: Reading,
  lemma: string,
  category: string,
  traits: Reading['traits'],
  word: (sense: string) => string | undefined,
): Reading[] {
  const senses = entry.senses.flatMap((sense) => {
    const text = word(sense.text);
    return text ? { ...sense, text } : [];
  });
  return senses.length > 0 ? [{ entry: { ...entry, lemma, category, senses }, category, traits }] : [];
}

/** English words: listed forms, British spellings, derived and hyphenated words. */
export class EnglishAnalyzer implements Analyzer {
  private readonly found = new Cache<readonly Reading[]>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly derivation: Derivation,
  ) {}

  tokenize(text: string): Token[] {
    return tokenizeEnglish(text);
  }

  readings(key: string): readonly Reading[] {
    return this.found.get(key, () => {
      if (key.length > LONGEST_WORD) return [];
      const listed = this.spelled(key);
      if (listed.length > 0) return listed;
      const derived = this.derived(key);
      return derived.length > 0 ? derived : this.hyphenated(key);
    });
  }

  prior({ entry }: Reading): number {
    return entry.senses.reduce((sum, sense) => sum + sense.count, 1);
  }

  private spelled(key: string): readonly Reading[] {
    if (this.lexicon.has(key) || key.length < SHORTEST_RESPELLED) return this.lexicon.readings(key);
    const forms = [
      ...RESPELLINGS.map(([british, american]) => key.replace(british, american)),
      key.replaceAll('-', ' '),
    ];
    return this.lexicon.readings(forms.find((form) => this.lexicon.has(form)) ?? key);
  }

  private derived(key: string): Reading[] {
    return DERIVATIONS.filter(({ pattern }) => pattern.test(key)).flatMap(({ name, pattern, bases, from, to }) =>
      bases
        .flatMap((base) => this.spelled(key.replace(pattern, base)))
        .filter(({ category }) => category === from)
        .slice(0, from === to ? undefined : 1)
        .flatMap((base) =>
          reworded(base, key, to, from === to ? base.traits : {}, (sense) => this.derivation.affixed(name, sense)),
        ),
    );
  }

  private hyphenated(key: string): Reading[] {
    const parts = key.split('-');
    // "Twenty-five" and "ten-year-old" are left to the recognizer of names.
    if (parts.length < 2 || quantityAt(tokenizeEnglish(key), 0, [])) return [];
    const best = (part: string): Reading | undefined =>
      PART_CATEGORIES.flatMap((wanted) => this.readings(part).filter(({ category }) => category === wanted)).at(0);
    const first = parts
      .slice(0, -1)
      .flatMap((part) => (/^\d+$/.test(part) ? part : (best(part)?.entry.senses[0].text ?? [])));
    const head = best(parts.at(-1)!);
    if (!head || first.length === 0 || parts.some((part) => !/^\d+$/.test(part) && this.readings(part).length === 0))
      return [];
    const isNominal = head.category === 'noun' || head.category === 'num';
    return reworded(head, key, isNominal ? head.category : 'adj', isNominal ? head.traits : {}, (sense) =>
      this.derivation.joined([...first, sense]),
    );
  }
}
