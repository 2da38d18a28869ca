import { tokenize } from '../../../text/tokens.ts';

/** Characters, with one word for all numbers, one for all words in Latin letters, and no quotation marks. */
export const chineseModelWords = (text: string): string[] =>
  tokenize(text).flatMap(({ key }) => {
    if (/^\d/.test(key)) return /^(?:1[5-9]|20)\d\d$/.test(key) ? '<year>' : '0';
    if (/^[a-z]/.test(key)) return '<latin>';
    return /^["“”‘’「」『』`]$/.test(key) ? [] : key;
  });
