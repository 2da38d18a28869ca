import { PLACEHOLDER } from './placeholders.ts';
import { isUnspaced, isVerbatim, isWord, type Token } from './tokens.ts';

const CLINGS_LEFT = new RegExp(String.raw`^(?!${PLACEHOLDER})(?:[,.;:!?…)\]}”»،؟।]|%(?![\w(])|['’]s\b)`, 'u');
const CLINGS_RIGHT = /(?:[([{¿¡“«„]|\p{L}-)$/u;

/** Whether two pieces of text are written with a space between them, going by their characters alone. */
export function needsSpace(left: string, right: string): boolean {
  if (left === '' || right === '' || CLINGS_LEFT.test(right) || CLINGS_RIGHT.test(left.slice(-2))) return false;
  return !isUnspaced(left.at(-1)!) && !isUnspaced(right[0]);
}

export const joinWords = (texts: readonly string[]): string =>
  texts.reduce((left, right) => left + (needsSpace(left, right) ? ' ' : '') + right, '');

const CLOSES = /^[)\]}”»]/;

/** The sides on which a mark of the source touches its neighbours. Its translation does the same. */
export function touches(tokens: readonly Token[], position: number): { left: boolean; right: boolean } {
  const { text, start, end } = tokens[position];
  if (isWord(text) && !isVerbatim(text)) return { left: false, right: false };
  // A bracket may touch the word before it, as in "f(x)"; other opening marks only do so by mistake.
  if (/^[{¿¡“«„]$/.test(text) || CLOSES.test(text)) return { left: CLOSES.test(text), right: !CLOSES.test(text) };
  const [before, after] = [tokens[position - 1], tokens[position + 1]];
  // Where the script has no spaces, their absence says nothing.
  if (isUnspaced(text)) return { left: false, right: false };
  return {
    left: before?.end === start && !isUnspaced(before.text.at(-1)!),
    right: after?.start === end && !isUnspaced(after.text[0]),
  };
}
