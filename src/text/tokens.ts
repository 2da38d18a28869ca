export interface Token {
  text: string;
  /** UTF-16 indexes in the segment, end exclusive. */
  start: number;
  end: number;
  /** The form that is looked up: composed, in lower case, with plain apostrophes. */
  key: string;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー`;
const LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}_\u00ad])`;
const ADDRESS_END = String.raw`[\w/#=%-]`;
// Repeats are bounded so that a long run that turns out to be no address is not scanned again and again.
const ADDRESS = String.raw`(?:https?://|www\.)[!#-;=?-~]{0,2000}${ADDRESS_END}|\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63})+`;
/** Markup and placeholders that stand in the text itself: `<br/>`, `%s`, `%(n)d`, `{name}`. */
const CODE = String.raw`</?[A-Za-z][\w:-]{0,30} ?/?>|(?<!\d)%(?:\(\w{1,40}\)|\d\$)?[sdif](?!\p{L})|\{\w{1,40}\}`;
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
  'gu',
);
const VERBATIM = new RegExp(`^(?:${ADDRESS}|${CODE})$`, 'u');
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}\\u3000-\\u303f\\uff00-\\uffef]`, 'u');

export const keyOf = (text: string): string =>
  text.normalize('NFC').toLowerCase().replaceAll('’', "'").replaceAll('\u00ad', '');

/** Words, numbers, web addresses and single marks. Scripts without spaces give a token for each character. */
export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: word, index }) => ({
    text: word,
    start: index,
    end: index + word.length,
    key: keyOf(word),
  }));
}

export const isWord = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
/** An address, markup or a placeholder, which no translation may change. */
export const isVerbatim = (text: string): boolean => VERBATIM.test(text);
export const isUnspaced = (character: string): boolean => UNSPACED_CHARACTER.test(character);
