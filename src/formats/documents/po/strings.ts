// The quoted strings of a PO file: C's escapes, and gettext's wrapping.

const ESCAPED: Record<string, string> = { n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v' };
const LETTERS = new Map(Object.entries(ESCAPED).map(([letter, character]) => [character, letter]));
const PAGE_WIDTH = 79;
const WIDE = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60`;
const WIDE_CHARACTER = new RegExp(`[${WIDE}]`, 'gu');
/** After spaces, after a hyphen or slash in a word, and after a wide character that no closing mark follows. */
const BREAK = new RegExp(
  String.raw`(?<= )(?![ !?:;,.)/]|\\n)|(?<=\p{L}[-/])(?=\p{L})|(?<=[${WIDE}])(?<!\p{Ps})(?=[\p{L}\p{N}\p{Ps}])`,
  'u',
);

/** Octal and hexadecimal escapes stand for bytes, which are UTF-8 unless they cannot be. */
function escapedBytes(run: string): string {
  const codes = run.split('\\').slice(1);
  const bytes = Uint8Array.from(codes, (code) => (code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? new TextDecoder('latin1').decode(bytes) : text;
}

export const unescapeString = (quoted: string): string =>
  quoted.replace(/((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(\r?\n|.)/g, (whole, bytes?: string, next: string = '') => {
    if (bytes) return escapedBytes(bytes);
    return next.endsWith('\n') ? '' : (ESCAPED[next] ?? (/["'\\?]/.test(next) ? next : whole));
  });

const escapeString = (text: string): string =>
  text
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{Cc}/gu, (control) => (LETTERS.has(control) ? `\\${LETTERS.get(control)}` : control));

const columns = (text: string): number => text.length + (text.match(WIDE_CHARACTER)?.length ?? 0);

function wrap(escaped: string, width: number): string[] {
  const lines = [''];
  let used = 0;
  for (const word of escaped.split(BREAK)) {
    if (used > 0 && used + columns(word) > width) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += word;
    used += columns(word);
  }
  return lines;
}

/** The lines of a keyword with its string. */
export function fieldLines(keyword: string, text: string, wrapped = true): string[] {
  const width = wrapped ? PAGE_WIDTH - '""'.length : Infinity;
  const portions = text.split(/(?<=\n)/).map(escapeString);
  const fits = portions.length === 1 && wrap(portions[0], width - keyword.length - 1).length === 1;
  if (fits) return [`${keyword} "${portions[0]}"`];
  return [`${keyword} ""`, ...portions.flatMap((portion) => wrap(portion, width)).map((line) => `"${line}"`)];
}
