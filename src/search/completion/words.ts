import { isUnspaced, tokenize } from '../../text/tokens.ts';

/** A token of the target text. A possessive is one of its own, as in the chart. */
export interface Word {
  text: string;
  key: string;
  /** Whether white space stands before it. */
  spaced: boolean;
}

export function wordsOf(text: string): Word[] {
  if (text === "'s") return [{ text, key: text, spaced: false }];
  return tokenize(text).flatMap(({ text: own, key, start }): Word | Word[] => {
    const spaced = start === 0 ? !isUnspaced(own[0]) : /\s/.test(text[start - 1]);
    if (!key.endsWith("'s")) return { text: own, key: /^[“”«»]$/.test(key) ? '"' : key, spaced };
    return [
      { text: own.slice(0, -2), key: key.slice(0, -2), spaced },
      { text: own.slice(-2), key: "'s", spaced: false },
    ];
  });
}
