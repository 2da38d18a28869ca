import type { Token } from '../../../text/tokens.ts';
import type { Chinese } from '../chinese.ts';

/** Knows only the readings in `pinyin`, written `王wáng 小xiǎo`, and the common nouns in `words`. */
export function toyChinese(pinyin: string, words: string): Pick<Chinese, 'normalKeys' | 'word' | 'pinyin'> {
  const readings = new Map(pinyin.split(' ').map((item) => [item[0], item.slice(1)]));
  return {
    normalKeys: (tokens: readonly Token[]) => tokens.map(({ key }) => key),
    word: (word) => (words.split(' ').includes(word) ? { count: 20_000, tag: 'n' } : undefined),
    pinyin: (word) => [...word].map((character) => readings.get(character) ?? character),
  };
}
