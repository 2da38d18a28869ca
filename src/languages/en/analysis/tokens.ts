import type { Span } from '../../../chart/chart.ts';
import { keyOf, tokenize, type Token } from '../../../text/tokens.ts';
import data from './morphology.json' with { type: 'json' };

const CLITIC = new RegExp(data.clitic);
const HOSTS = new Map(Object.entries(data.hosts));
const ABBREVIATIONS = new Set(data.abbreviations.split(' '));

function cutClitic(token: Token): Token[] {
  const match = CLITIC.exec(token.key);
  if (!match) return [token];
  const key = match[2] ?? match[4];
  const [host, text] = [token.text.slice(0, -key.length), token.text.slice(-key.length)];
  const middle = token.end - key.length;
  const hostKey = (key === "n't" && HOSTS.get(keyOf(host))) || keyOf(host);
  return [
    { text: host, start: token.start, end: middle, key: hostKey },
    { text, start: middle, end: token.end, key },
  ];
}

/** Cuts clitics off as the Penn Treebank does: do|n't, John|'s. The "wo" of "won't" has the key "will". */
export const tokenizeEnglish = (text: string): Token[] => tokenize(text).flatMap(cutClitic);

/** Where the word that starts here ends. It is one token, unless it is an abbreviation with stops: "Dr.", "U.S.". */
export function wordEnd(tokens: readonly Token[], start: number): number {
  const hasStop = (at: number): boolean => tokens[at + 1]?.text === '.' && tokens[at + 1].start === tokens[at].end;
  let end = start;
  while (
    hasStop(end) &&
    /^\p{L}$/u.test(tokens[end].text) &&
    (end === start || tokens[end].start === tokens[end - 1].end)
  )
    end += 2;
  if (end === start + 2 && !/^[A-HJ-Z]$/.test(tokens[start].text)) end = start;
  if (end === start && hasStop(start) && ABBREVIATIONS.has(tokens[start].key)) end += 2;
  // The last stop is the sentence's too.
  return Math.max(start + 1, Math.min(end, tokens.length - 1));
}

export function wordSpans(tokens: readonly Token[]): Span[] {
  const spans: Span[] = [];
  for (let start = 0; start < tokens.length; start = spans.at(-1)!.end)
    spans.push({ start, end: wordEnd(tokens, start) });
  return spans;
}
