import { isWord, type Token } from './tokens.ts';

export const isCapitalized = (text: string): boolean => /^\p{Lu}/u.test(text);
export const isUpperCase = (text: string): boolean => /^\p{Lu}[^\p{Ll}]*\p{Lu}[^\p{Ll}]*$/u.test(text);

/** Names such as "iPhone" keep their own capitals. */
export const capitalize = (text: string): string =>
  text.replace(
    /^([^\p{L}\p{N}]*)(\p{Ll})(?!\p{Lu})/u,
    (_, marks: string, first: string) => marks + first.toUpperCase(),
  );

const OPENS_SENTENCE = /^(?:[.!?:¿¡…]|\.+)$/;
const OPENS_QUOTATION = /^["“«„]$/;

/** Whether the word at this position would have a capital whatever it is. */
export function isInitial(tokens: readonly Token[], position: number): boolean {
  for (let before = position - 1; before >= 0; before--) {
    const { text, end } = tokens[before];
    if (isWord(text)) return false;
    const next = tokens[before + 1];
    if (OPENS_SENTENCE.test(text) || (OPENS_QUOTATION.test(text) && end === next.start)) return true;
    if (text === ',') return false;
  }
  return true;
}
