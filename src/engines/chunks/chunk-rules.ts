import { parseTraits, type Lexeme, type Traits } from '../../chart/lexeme.ts';
import { InputError } from '../../text/input-error.ts';

/**
 * By type of chunk, the ways to translate one; the first that fits is used.
 *
 * `from` has an item for each word: categories or lemmas with `|` between them, or `*` for one or more words.
 * `to` lists rival orders, the usual one first. `2` is the words of the second item, `2[number=pl]` gives them
 * traits, `NP:2` translates them as a chunk of that type, and `(the|a|)` adds a word or none.
 */
export type ChunkRules = Readonly<Record<string, readonly { from: string; to: readonly string[] }[]>>;

export type Part = { added: string[] } | { item: number; type?: string; traits: Traits };

export interface ChunkRule {
  /** Undefined stands for `*`. */
  items: (string[] | undefined)[];
  orders: { key: string; parts: Part[] }[];
}

const PART = /^(?:(\w+):)?(\d+)(?:\[(.*)\])?$/;

export function compileChunkRules(rules: ChunkRules): Map<string, ChunkRule[]> {
  const compile = (own: string, from: string, to: readonly string[]): ChunkRule => {
    const items = from.split(' ').map((item) => (item === '*' ? undefined : item.split('|')));
    const partOf = (text: string): Part => {
      if (text.startsWith('(')) return { added: text.slice(1, -1).split('|') };
      const [, type, number, traits = ''] = PART.exec(text) ?? [];
      const fail = (problem: string): never => {
        throw new InputError(`The ${own} rule "${from}" has "${text}", which ${problem}.`);
      };
      if (!(Number(number) - 1 in items)) fail('is none of its items');
      if (type && !(type in rules)) fail('names a type without rules');
      if (type === own && items.length === 1) fail('would never end');
      return { item: Number(number) - 1, type, traits: parseTraits(traits) };
    };
    const orders = to.map((key) => ({ key, parts: (key.match(/\(.*?\)|[^\s[]+(?:\[.*?\])?/g) ?? []).map(partOf) }));
    return { items, orders };
  };
  return new Map(
    Object.entries(rules).map(([type, own]) => [type, own.map(({ from, to }) => compile(type, from, to))]),
  );
}

/** The words of each item. An earlier `*` takes as many as it can. */
export function matchItems(items: ChunkRule['items'], words: readonly Lexeme[]): Lexeme[][] | undefined {
  if (items.length === 0 || words.length === 0) return items.length === words.length ? [] : undefined;
  const [first, ...others] = items;
  if (first && !first.includes(words[0].category) && !first.includes(words[0].entry.lemma)) return undefined;
  for (let length = first ? 1 : words.length - others.length; length > 0; length--) {
    const rest = matchItems(others, words.slice(length));
    if (rest) return [words.slice(0, length), ...rest];
  }
  return undefined;
}
