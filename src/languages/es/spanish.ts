import { parseTraits, type Reading } from '../../chart/lexeme.ts';
import type { Analyzer } from '../../engines/language.ts';
import type { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { Cache } from '../../text/cache.ts';
import { tokenize, type Token } from '../../text/tokens.ts';
import data from './morphology.json' with { type: 'json' };

const CONTRACTIONS = new Map(Object.entries(data.contractions));
const ENCLITICS = new RegExp(data.enclitics);
const LAST_ENCLITIC = new RegExp(data.lastEnclitic);
const RARITY = Object.entries(data.rarity).map(
  ([trait, factor]) => [...trait.split('='), factor] as [string, string, number],
);
const ACCENTS: Record<string, string> = { n: 'ñ', a: 'á', e: 'é', i: 'í', o: 'ó', u: 'ú' };
/** Shorter words are too often something else for a respelling or a prefix to be trusted. */
const SHORTEST_BASE = 5;
const SHORTEST_RESPELLED = 3;
const LONGEST_WORD = 40;
/** Function words are not counted in parallel text, and are commoner than any content word that they resemble. */
const FUNCTION_WORD_COUNT = 3000;
const CONTENT_WORDS = new Set(['noun', 'adj', 'verb', 'adv', 'intj', 'name']);

const withoutAccents = (word: string): string => word.normalize('NFD').replaceAll('\u0301', '').normalize('NFC');

/** Cuts a token into parts with the given keys. The last ones keep their length, and the first takes the rest. */
function cut(token: Token, keys: readonly string[], lengths = keys.map((key) => key.length)): Token[] {
  let end = token.end;
  const parts = keys.toReversed().map((key, i): Token => {
    const start = i === keys.length - 1 ? token.start : end - lengths[keys.length - 1 - i];
    const part = { text: token.text.slice(start - token.start, end - token.start), start, end, key };
    end = start;
    return part;
  });
  return parts.reverse();
}

/** "del" is "de" and "el". */
export const splitContractions = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token) => (CONTRACTIONS.has(token.key) ? cut(token, CONTRACTIONS.get(token.key)!, [0, 1]) : token));

/** Spanish analysis: listed forms, attached pronouns, derived words and missing accents. */
export class Spanish implements Analyzer {
  private readonly found = new Cache<readonly Reading[]>();
  private readonly splits = new Cache<string[]>();

  constructor(private readonly lexicon: Lexicon) {}

  tokenize(text: string): Token[] {
    return splitContractions(tokenize(text)).flatMap((token, position) => {
      // Inside a sentence, a capital marks a name that only looks like a verb with pronouns: "Dante".
      const isName =
        position > 1 &&
        /^\p{Lu}\p{Ll}/u.test(token.text) &&
        /[\p{L},] $/u.test(text.slice(token.start - 2, token.start));
      const keys = isName ? [] : this.splits.get(token.key, (key) => this.split(key));
      return keys.length > 1 ? cut(token, keys) : token;
    });
  }

  readings(key: string): readonly Reading[] {
    return this.found.get(key, () => {
      const listed = this.lexicon.readings(key);
      if (listed.length > 0 || key.length > LONGEST_WORD) return listed;
      const derived = this.derived(key);
      return derived.length > 0 ? derived : [...this.respelled(key), ...this.prefixed(key)];
    });
  }

  prior({ entry, category, traits }: Reading): number {
    const count =
      CONTENT_WORDS.has(category) && !traits.tag
        ? entry.senses.reduce((sum, sense) => sum + sense.count, 1)
        : FUNCTION_WORD_COUNT;
    return RARITY.reduce((prior, [name, value, factor]) => (traits[name] === value ? prior * factor : prior), count);
  }

  /** "dárselo" is "dar", "se" and "lo". */
  private split(key: string): string[] {
    if (key.length > LONGEST_WORD || !LAST_ENCLITIC.test(key) || this.lexicon.has(key)) return [];
    for (let length = key.length - 2; length >= 2; length--) {
      // The expression is matched against a stand-in for the verb, so that it cannot cut anywhere else.
      const match = ENCLITICS.exec(`__${key.slice(length)}`);
      if (match?.[1] !== '__') continue;
      const pronouns = match.slice(2).filter(Boolean);
      const written = key.slice(0, length);
      // The first person plural loses its s before "nos": "vámonos".
      const hosts = [
        written,
        withoutAccents(written),
        ...(pronouns[0] === 'nos' ? [`${withoutAccents(written)}s`] : []),
      ];
      const takesPronouns = ({ traits }: Reading): boolean =>
        traits.form === 'infinitive' ||
        traits.form === 'gerund' ||
        traits.mood === 'imperative' ||
        (written !== withoutAccents(written) && traits.tense === 'present');
      const host = hosts.find((form) => this.lexicon.readings(form).some(takesPronouns));
      if (host) return [host, ...pronouns];
    }
    return [];
  }

  private derived(key: string): Reading[] {
    for (const { ending, base, from, to, traits } of data.derivations) {
      const match = new RegExp(`^(.{3,})${ending}(${from === to ? '[oa]s?' : ''})$`).exec(key);
      const forms = match
        ? base.flatMap((end) => [match[1] + end + match[2], match[1] + end + (match[2].endsWith('s') ? 's' : '')])
        : [];
      const readings = forms.flatMap((form) => this.lexicon.readings(form)).filter(({ category }) => category === from);
      if (readings.length > 0)
        return [
          {
            entry: readings[0].entry,
            category: to,
            traits: { ...(from === to && readings[0].traits), ...parseTraits(traits) },
          },
        ];
    }
    return [];
  }

  private respelled(key: string): readonly Reading[] {
    const plain = withoutAccents(key);
    const accented =
      key.length < SHORTEST_RESPELLED
        ? []
        : [...plain].flatMap((letter, i) =>
            ACCENTS[letter] ? plain.slice(0, i) + ACCENTS[letter] + plain.slice(i + 1) : [],
          );
    return [plain, ...accented]
      .flatMap((form) => this.lexicon.readings(form))
      .filter(({ category }) => category !== 'name');
  }

  private prefixed(key: string): Reading[] {
    for (const [prefix, translation] of Object.entries(data.prefixes)) {
      const base = key.startsWith(prefix) ? key.slice(prefix.length).replace(/^-|^r(?=r)/, '') : '';
      const readings =
        base.length < SHORTEST_BASE
          ? []
          : this.lexicon.readings(base).filter(({ category }) => category === 'noun' || category === 'adj');
      if (readings.length === 0) continue;
      return readings.map(({ entry, category, traits }) => ({
        entry: { ...entry, senses: entry.senses.map((sense) => ({ ...sense, text: translation + sense.text })) },
        category,
        traits,
      }));
    }
    return [];
  }
}
