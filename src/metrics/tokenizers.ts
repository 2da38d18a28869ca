// sacreBLEU's tokenizers. Their oddities are kept, since scores must be comparable with published ones.
import { primaryLanguage } from '../text/language-code.ts';

export type TokenizerName = '13a' | 'zh' | 'char';

const BY_LANGUAGE: Partial<Record<string, TokenizerName>> = { zh: 'zh', ko: 'char', ja: 'char', th: 'char' };

// U+2001-2A6D is there because sacreBLEU misspells the range of CJK Extension B.
const CHINESE =
  /[\u2001-\u2a6d\u2e80-\u2fdf\u2ff0-\u303f\u3100-\u312f\u31a0-\u31ef\u3200-\u4db5\u4e00-\u9fbb\uf900-\ufa2d\ufa30-\ufa6a\ufa70-\ufad9\ufe10-\ufe1f\ufe30-\ufe4f\uff00-\uffef]/g;

/** Splits at Unicode's white space, which unlike `\s` has U+0085 and lacks U+FEFF, as Python's does. */
export const splitAtSpaces = (text: string): string[] => text.match(/\P{White_Space}+/gu) ?? [];

const splitPunctuation = (text: string): string[] =>
  splitAtSpaces(
    text
      .replace(/[{-~[-`!-&(-+:-@/]/g, ' $& ')
      .replace(/([^0-9])([.,])/g, '$1 $2 ')
      .replace(/([.,])([^0-9])/g, ' $1 $2')
      .replace(/([0-9])-/g, '$1 - '),
  );

export const TOKENIZERS: Record<TokenizerName, (text: string) => string[]> = {
  '13a': (text) =>
    splitPunctuation(
      ` ${text} `
        .replaceAll('<skipped>', '')
        .replaceAll('-\n', '')
        .replaceAll('&quot;', '"')
        .replaceAll('&amp;', '&')
        .replaceAll('&lt;', '<')
        .replaceAll('&gt;', '>'),
    ),
  zh: (text) => splitPunctuation(text.trim().replace(CHINESE, ' $& ')),
  char: (text) => text.match(/\P{White_Space}/gu) ?? [],
};

/** The tokenizer that BLEU uses for a target language. */
export const tokenizerFor = (language: string): TokenizerName => BY_LANGUAGE[primaryLanguage(language)] ?? '13a';
