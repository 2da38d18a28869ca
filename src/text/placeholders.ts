// What a program will replace in a text. Every repeat is bounded, so that no text is slow to scan.
import type { TextRange } from './change.ts';

/** A percent sign is no placeholder after a number ("100%de", "5 %de") or in an encoded address ("%C3%A9"). */
const PERCENT = String.raw`(?<!(?<!%L?)\d)(?!(?<=\d\s)%[a-z]{2}(?<!l[dui]))%(?!\d[A-F]|[A-F][\dA-F])`;
const ARGUMENT = String.raw`(?:\(\w{1,40}\)|\d{1,2}\$)?`;
const WIDTH = String.raw`[-+#0',]{0,3}(?:\d{1,3}|\*)?(?:\.(?:\d{1,3}|\*))?`;
/** Only a unit may follow the conversion directly, as in `%dx%d` and `%dpx`: other letters make a name. */
const CONVERSION = String.raw`(?:(?:hh?|ll?|[Lzjt])[diouxXfeg]|(?!L\d)[A-Za-z@])(?=(?:x|p[xt]|ms|[hms]|[kKMG]i?B)?(?![A-Za-zÀ-ɏ]))`;
const NAME = String.raw`[a-z][a-z\d]{1,30}(?:[_-][a-z\d]{1,30}){0,5}(?![\p{sc=Latin}\d])`;

const KINDS = {
  percentSign: '%%',
  namedPrintf: String.raw`%(?:\(\w{1,40}\)|\d{1,2}\$)${WIDTH}[A-Za-z@]`,
  printf: `${PERCENT}${ARGUMENT}${WIDTH}${CONVERSION}`,
  qt: String.raw`${PERCENT}L?[1-9](?![.,]?\d)`,
  drupal: String.raw`(?:${PERCENT}|(?<![\p{sc=Latin}\d_.@])@|(?<![^\s"'(>])!|(?<==["']):)${NAME}`,
  doubleBraces: String.raw`\$?\{\{ ?[\w.$-]{1,60} ?\}\}`,
  braces: String.raw`[$%]?\{[\w.\[\]]{0,60}(?:![rsa])?(?:[:,][^{}\s]{1,30})?\}`,
};

/** The source of a regular expression with the `u` flag. A match begins with one of `%@!:{$`, and no space follows. */
export const PLACEHOLDER = Object.values(KINDS).join('|');
const EVERY_PLACEHOLDER = new RegExp(`(?=[%@!:{$])(?:${PLACEHOLDER})`, 'gu');

/** Such as `%s`, `%1$d`, `%(n)s`, `%1`, `{name}`, `{0:n}`, `{{x}}`, `${x}` and `@count`, in order. */
export const findPlaceholders = (text: string): TextRange[] =>
  [...text.matchAll(EVERY_PLACEHOLDER)].map((match) => ({ start: match.index, end: match.index + match[0].length }));

export const placeholdersIn = (text: string): string[] => text.match(EVERY_PLACEHOLDER) ?? [];
