import { isWord, type Token } from '../../../text/tokens.ts';
import wording from './wording.json' with { type: 'json' };

const MARKS = new Map(Object.entries(wording.marks));
const CURLED = new Map([
  ['"', '“”'],
  ["'", '‘’'],
]);

/** The full-width marks for an English one, the usual one first. */
export function chineseMarks(tokens: readonly Token[], at: number): string[] {
  const { text, start, end } = tokens[at];
  const before = tokens[at - 1]?.end === start ? tokens[at - 1].text : '';
  const after = tokens[at + 1]?.start === end ? tokens[at + 1].text : '';
  const pair = CURLED.get(text);
  if (pair) {
    const isOdd = tokens.slice(0, at).filter((token) => token.text === text).length % 2 === 1;
    // Where its spaces do not say which way a mark faces, the count of earlier ones does.
    const closes = Boolean(before) === Boolean(after) ? isOdd || /^[,.?!]$/.test(before) : Boolean(before);
    return MARKS.get(pair[Number(closes)])!;
  }
  // The marks in "report.txt", "a:b", "5–7" and "-3" belong to a code or a number.
  const isInside = /^[.:–-]$/.test(text) && (isWord(after) || (text === '-' && Boolean(before || after)));
  return (isInside ? undefined : MARKS.get(text)) ?? [text];
}
