import { PLACEHOLDER } from './placeholders.ts';

export interface Token {
  text: string;
  /** UTF-16 indexes in the segment, end exclusive. */
  start: number;
  end: number;
  /** The form that is looked up: composed, in lower case, with plain apostrophes. */
  key: string;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー`;
/** A pattern for a character of a word, in script that has spaces. */
export const LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}_\u00ad])`;
const ADDRESS_END = String.raw`[\w/#=%-]`;
const SITE_ENDINGS = 'com|org|net|gov|gob|edu|info|io|co\\.[a-z]{2}';
const FILE_ENDINGS = 'txt|pdf|docx?|xlsx?|pptx?|csv|xml|json|html?|ini|cfg|conf|log|exe|dll|zip|png|jpe?g|gif|mp[34]';
/** `example.com`, `report.txt`. Only known endings count, since a space after a stop is often just missing. */
const DOTTED_NAME = String.raw`(?:[\p{sc=Latin}\d_][\p{sc=Latin}\d_-]{0,63}\.){1,5}(?:(?:${SITE_ENDINGS})(?:\.[a-z]{2})?(?:/[!#-;=?-~]{0,2000}${ADDRESS_END})?|${FILE_ENDINGS})(?![\p{sc=Latin}\d_])`;
// Repeats are bounded so that a long run that turns out to be no address is not scanned again and again.
const ADDRESS = String.raw`(?:https?://|www\.)[!#-;=?-~]{0,2000}${ADDRESS_END}|\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63})+|${DOTTED_NAME}`;
/** Markup and placeholders that stand in the text itself: `<br/>`, `%s`, `%(n)d`, `{name}`. */
const CODE = String.raw`</?[A-Za-z][\w:-]{0,30} ?/?>|${PLACEHOLDER}`;
const TOKEN = new RegExp(
  [
    ADDRESS,
    CODE,
    String.raw`\d+(?:[.,:]\d+)+`,
    String.raw`${LETTER}+(?:['’-]${LETTER}+)*`,
    String.raw`\.{2,}`,
    String.raw`\p{RI}\p{RI}`,
    String.raw`[^\s\u200b\ufeff](?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic})*`,
  ].join('|'),
  'uy',
);
const VERBATIM = new RegExp(`^(?:${ADDRESS}|${CODE})$`, 'u');
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}\\u3000-\\u303f\\uff00-\\uffef]`, 'u');

export const keyOf = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text.normalize('NFC').toLowerCase().replaceAll('’', "'").replaceAll('\u00ad', '');

// Most tokens can be told from the classes of their characters, several times faster than by TOKEN.
const SPACE = 1;
const ALPHABETIC = 2;
/** A token by itself, which ends any word before it. */
const SINGLE = 3;
/** The same before a space; elsewhere it may be inside a number, an address, a placeholder or a word. */
const JOINING = 4;
const OTHER = 5;
const CLASSES: [number, RegExp][] = [
  [SPACE, /[\s\u200b\ufeff]/],
  [OTHER, /[\p{M}\p{Cs}\u200d]/u],
  [ALPHABETIC, new RegExp(LETTER, 'u')],
  [JOINING, /[.,:'’+@<%{$!-]/],
];
const knownClasses = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  return (knownClasses[code] = CLASSES.find(([, pattern]) => pattern.test(character))?.[0] ?? SINGLE);
}

function classAt(text: string, index: number): number {
  if (index >= text.length) return SPACE;
  const code = text.charCodeAt(index);
  return knownClasses[code] || classify(code);
}

/** Where the first token from this index on starts, or the length of the text. */
export function tokenStart(text: string, index: number): number {
  while (index < text.length && classAt(text, index) === SPACE) index++;
  return index;
}

/** Where the token that starts here ends, by the full rules. */
export function matchToken(text: string, start: number): number {
  TOKEN.lastIndex = start;
  TOKEN.test(text);
  return TOKEN.lastIndex;
}

/** The same as `matchToken`, but quick for plain words and marks. */
export function tokenEnd(text: string, start: number): number {
  const first = classAt(text, start);
  let end = start + 1;
  let next = classAt(text, end);
  if (first === ALPHABETIC) {
    while (next === ALPHABETIC) next = classAt(text, ++end);
    if (next === SPACE || next === SINGLE || (next === JOINING && classAt(text, end + 1) === SPACE)) return end;
  } else if (first === SINGLE ? next !== OTHER : first === JOINING && next === SPACE) return end;
  return matchToken(text, start);
}

/** Words, numbers, web addresses and single marks. Scripts without spaces give a token for each character. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = tokenStart(text, 0); start < text.length;) {
    const end = tokenEnd(text, start);
    const word = text.slice(start, end);
    tokens.push({ text: word, start, end, key: keyOf(word) });
    start = tokenStart(text, end);
  }
  return tokens;
}

export const isWord = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
/** An address, markup or a placeholder, which no translation may change. */
export const isVerbatim = (text: string): boolean => VERBATIM.test(text);
export const isUnspaced = (character: string): boolean => UNSPACED_CHARACTER.test(character);
