import { StringTable, type StringArrays } from '../../text/string-table.ts';
import type { Token } from '../../text/tokens.ts';

/** Sorted keys, and the value of each. */
export interface TextMapArrays {
  keys: StringArrays;
  values: StringArrays;
}

/** The contents of `zh.pack`. */
export interface ChinesePack {
  /** Sorted. Word i was seen `counts[i]` times, mostly as `tags[tagOf[i]]`. */
  words: StringArrays;
  counts: Uint32Array;
  tagOf: Uint8Array;
  tags: string[];
  /** The sum of the counts. */
  total: number;
  /** Traditional characters, and the words in which a character converts otherwise or not at all. */
  simplified: TextMapArrays;
  /** Characters, and words that do not sound like their characters. Spaces part the syllables. */
  pinyin: TextMapArrays;
  /** The perceptron of `boundaries.ts`: sorted features, each with a weight that is positive for a cut. */
  boundaries: { features: StringArrays; weights: Int16Array };
}

const FULL_WIDTH = /[０-９Ａ-Ｚａ-ｚ]/g;

/** Full-width letters and digits as ASCII. Chinese punctuation stays. */
const halfWidth = (text: string): string => text.replace(FULL_WIDTH, (letter) => letter.normalize('NFKC'));

export const isHanWord = (text: string): boolean => /^\p{sc=Han}+$/u.test(text);

export class TextMap {
  private readonly keys: StringTable;
  private readonly values: StringTable;

  constructor({ keys, values }: TextMapArrays) {
    this.keys = new StringTable(keys);
    this.values = new StringTable(values);
  }

  /** Converts the longest listed run at each place. `split` cuts a value into an item for each piece of its run. */
  convert(pieces: readonly string[], split: (value: string) => string[]): string[] {
    const converted: string[] = [];
    while (converted.length < pieces.length) {
      const start = converted.length;
      let longest = [pieces[start]];
      for (let end = start, run = ''; end < pieces.length; end++) {
        const index = this.keys.firstWithPrefix((run += pieces[end]));
        if (index < 0) break;
        if (this.keys.at(index) !== run) continue;
        const items = split(this.values.at(index));
        if (items.length === end + 1 - start) longest = items;
      }
      converted.push(...longest);
    }
    return converted;
  }
}

/** What is known of Chinese words, whatever the target language. */
export class Chinese {
  private readonly words: StringTable;
  private readonly simplified: TextMap;
  private readonly syllables: TextMap;
  /** Several engines ask about one segment in turn. */
  private last?: { tokens: readonly Token[]; keys: string[] };

  constructor(readonly pack: ChinesePack) {
    this.words = new StringTable(pack.words);
    this.simplified = new TextMap(pack.simplified);
    this.syllables = new TextMap(pack.pinyin);
  }

  /** A key for each token, in Simplified script with ASCII letters and digits. Callers share the list. */
  normalKeys(tokens: readonly Token[]): string[] {
    if (this.last?.tokens !== tokens) {
      const keys = tokens.map(({ key }) => halfWidth(key));
      this.last = { tokens, keys: this.simplified.convert(keys, (word) => [...word]) };
    }
    return this.last.keys;
  }

  simplify(word: string): string {
    return this.simplified.convert([...halfWidth(word)], (value) => [...value]).join('');
  }

  /** The count and the tag of a Simplified word in jieba's list. */
  word(lemma: string): { count: number; tag: string } | undefined {
    const index = this.words.indexOf(lemma);
    const { counts, tags, tagOf } = this.pack;
    return index < 0 ? undefined : { count: counts[index], tag: tags[tagOf[index]] };
  }

  /** A syllable in lower case, with its tone mark, for each character. One without a reading stands for itself. */
  pinyin(lemma: string): string[] {
    return this.syllables.convert([...lemma], (value) => value.split(' '));
  }
}
