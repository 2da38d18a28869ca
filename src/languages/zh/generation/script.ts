import { TextMap, type TextMapArrays } from '../chinese.ts';
import table from './script.json' with { type: 'json' };

/** The two standards of Traditional characters: Taiwan's, and that of Hong Kong and Macao. */
export type Standard = 'TW' | 'HK';

export interface TraditionalTables {
  /** Simplified characters, and the words in which one converts otherwise. */
  traditional: TextMapArrays;
  /** The characters that each standard writes its own way. */
  variants: Record<Standard, Record<string, string>>;
  /** The Simplified character for each Traditional one. */
  simplified: Record<string, string>;
}

const QUOTES = new Map(Object.entries(table.quotes));
const BY_ROLE = new Map(Object.entries(table.byRole).map(([role, own]) => [role, new Map(Object.entries(own))]));

/** The standard that a language code asks for, if it is Traditional Chinese. A stated script outweighs the region. */
export function traditionalStandard(code: string): Standard | undefined {
  const [language, ...subtags] = code
    .trim()
    .toLowerCase()
    .split(/[-_.@]/);
  if (language !== 'zh' || subtags.includes('hans')) return undefined;
  if (subtags.includes('hk') || subtags.includes('mo')) return 'HK';
  return subtags.includes('tw') || subtags.includes('hant') ? 'TW' : undefined;
}

/** Converts by phrase, then by character. The role settles characters that no phrase does: 里 in a name, 只 as a measure word. */
export function toTraditional(tables: TraditionalTables, standard: Standard): (text: string, role?: string) => string {
  const phrases = new TextMap(tables.traditional);
  const variants = tables.variants[standard];
  return (text, role = '') =>
    phrases
      .convert([...text], (value) => [...value])
      .map((letter) => BY_ROLE.get(role)?.get(letter) ?? QUOTES.get(letter) ?? variants[letter] ?? letter)
      .join('');
}
