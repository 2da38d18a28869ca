// CC-CEDICT read from English to Chinese.
import foreignNames from '../../../languages/zh/names/foreign-names.json' with { type: 'json' };
import { cleanGloss, isProperName, readCedict, type CedictEntry } from './cedict.ts';
import { categoryOf } from './lexicon.ts';

/** jieba's count and tag of a word. */
type WordList = ReadonlyMap<string, [count: number, tag: string]>;

const MOST_SENSES = 4;
const COMMON_LEMMA = /^[a-z][a-z-]+[a-z](?: [a-z-]{3,})?$/;
const NAME = /^\p{Lu}[\p{L}'-]*\p{Ll}(?: (?:of|the|and|\p{Lu}[\p{L}'-]+)){0,4}$/u;
const PLACE = /\b(?:city|capital|town|state|province|county|district|island|river|lake|country|region|mountain)/i;
const ORGANISATION = /\b(?:company|university|party|agency|organization|bank|corporation|association|brand)/i;

/** Words that have the same gloss, each with a score. */
class Candidates {
  private readonly scores = new Map<string, Map<string, number>>();

  add(key: string, word: string, score: number): void {
    const words = this.scores.get(key) ?? new Map<string, number>();
    this.scores.set(key, words.set(word, Math.max(score, words.get(word) ?? 0)));
  }

  ranked(): [key: string, words: string[]][] {
    return Array.from(this.scores, ([key, words]) => [
      key,
      [...words.keys()].sort((a, b) => words.get(b)! - words.get(a)!).slice(0, MOST_SENSES),
    ]);
  }
}

/** A word's count is shared among its senses, the first taking most. A lone character's is mostly that of other uses. */
const scoreOf = (word: string, count: number, rank: number): number =>
  (word.length === 1 ? Math.sqrt(count + 1) / 4 : count + 1) / (rank + 1) ** 2;

function nameClass({ simplified, glosses }: CedictEntry, tag?: string): string | undefined {
  const description = glosses.join(' ');
  if (simplified.includes('·') || /\((?:c\. )?\d+|\bname\)/.test(description)) return 'person';
  if (tag === 'nt' || ORGANISATION.test(description)) return 'org';
  return tag === 'ns' || PLACE.test(description) ? 'place' : undefined;
}

/**
 * Lexicon lines for the lemmas that `core` lacks, and the spellings of one-word names. `core` has the forms of the
 * written lexicon in lower case.
 */
export function reverseCedict(
  words: WordList,
  core: ReadonlySet<string>,
): { lines: string[]; names: Record<string, string> } {
  const [entries, names] = [new Candidates(), new Candidates()];
  const classes = new Map<string, string>();
  for (const entry of readCedict()) {
    const word = entry.simplified;
    if (!/^[\p{sc=Han}·]+$/u.test(word)) continue;
    const [count = 0, tag] = words.get(word) ?? [];
    const isName = isProperName(entry);
    entry.glosses
      .flatMap((gloss) => cleanGloss(gloss, isName))
      .forEach((sense, rank) => {
        const { text } = sense;
        const score = scoreOf(word, count, rank);
        if (sense.isMarginal) return;
        if (isName && NAME.test(text) && word.length > 1) {
          const kind = nameClass(entry, tag);
          const isPhrase = text.includes(' ');
          if (!isPhrase) names.add(text.toLowerCase(), word, score);
          if (core.has(text.toLowerCase()) || !(isPhrase || kind === 'place' || kind === 'org')) return;
          entries.add(`${text}|name`, word, score);
          if (!classes.has(text)) classes.set(text, kind ?? 'thing');
        } else if (!isName && COMMON_LEMMA.test(text) && !core.has(text) && (count > 0 || !text.includes(' '))) {
          const category = categoryOf(sense, entry, tag);
          // A phrase other than a noun is too often a paraphrase: "very good", "not know".
          if (category !== 'num' && (category === 'n' || !text.includes(' ')))
            entries.add(`${text}|${category}`, category === 'adj' ? word.replace(/(?<=..)的$/, '') : word, score);
        }
      });
  }
  Object.values(foreignNames)
    .flatMap((group) => group.split(', '))
    .forEach((item, at) => {
      const [word, ...spellings] = item.split(/[ |]/);
      for (const name of spellings) names.add(name.toLowerCase(), word, Number.MAX_SAFE_INTEGER - at);
    });
  const lines = entries.ranked().map(([key, senses]) => {
    const [lemma, category] = key.split('|');
    const isName = category === 'name';
    return `${key}|${[...senses, ...(isName ? [lemma] : [])].join('; ')}|extended:yes${isName ? ` ${classes.get(lemma)}` : ''}`;
  });
  return { lines, names: Object.fromEntries(names.ranked().map(([name, spellings]) => [name, spellings.join(' ')])) };
}
