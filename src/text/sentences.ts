import { sentenceRules, type SentenceRules } from './sentence-rules/index.ts';

/** UTF-16 indexes, end exclusive. */
export interface SentenceSpan {
  start: number;
  end: number;
}

/** A run of text up to a space, or through a full stop of a script that puts no space after one. */
interface Chunk extends SentenceSpan {
  text: string;
}

// A spaced ellipsis, and a closing mark that stands apart as in French, stay with the chunk before them.
const CHUNK =
  /(?=\S)[^\s。！？]*(?:[。！？]+[”’」』）》】)"]*|(?: \.(?![\p{L}\p{N}])){2,9}[”’"]?)?(?:\s[»”](?!\p{L}))?/gu;
const ENDING = /^(.*?)([.!?…؟।۔](?: ?[.!?…])*)((?:\s?["'”’“»«)\]\u200b]|\[\w{1,3}\])*)$/u;
const UNSPACED_ENDING = /[。！？][”’」』）》】)"]*$/;
const OPENING_MARKS = /^[\p{Ps}\p{Pi}\p{Pd}"'¿¡»*_]+/u;
const LIST_MARKER = /^([•⁃◦▪]?)(\d{1,3}|[a-z])(\.\)|[.)])$/;
const BULLET = /^[•⁃◦▪]/;
const NUMBERING = /^[•⁃◦▪]?(?:\d{1,3}(?:\.\d{1,3})*\.?[ºª]?|[a-zA-Z]|[IVX]+|[ivx]+)\.\)?$/;
const INITIALS = /^(?:\p{L}|(?:\p{L}{1,2}\.-?)+\p{L}|(?:(\p{Lu})\1\.?)+)$/u;
const BRACKETS: Partial<Record<string, string>> = { ')': '(', ']': '[', '）': '（', '》': '《' };
// A longer bracket is a passage with sentences of its own, or two stray marks.
const LONGEST_ASIDE = 200;
// Only this much of a chunk is matched against the patterns, which keeps the time linear.
const LONGEST_ENDING = 40;

const listed = (words: readonly string[], word: string): boolean =>
  words.includes(word) || words.includes(word.toLowerCase());

/** Whether a sentence ends with `chunk`, given the text that follows it. */
function endsSentence(chunk: string, following: string, rules: SentenceRules): boolean {
  const tail = chunk.slice(-LONGEST_ENDING);
  if (UNSPACED_ENDING.test(tail)) return !/^[，、；,]/.test(following);
  const ending = ENDING.exec(tail);
  if (!ending) return false;
  const [, body, stop, closers] = ending;
  const word = body.replace(OPENING_MARKS, '');
  const next = following.replace(OPENING_MARKS, '').trimStart().replace(OPENING_MARKS, '');
  const nextWord = /^\p{L}*/u.exec(next)![0];

  if (/^[,;:.)\]]/.test(next) || /^\p{Ll}+$/u.test(nextWord)) return false;
  if (/^(?:…|\. ?\. ?\.)$/.test(stop)) {
    return !/[[(]$/.test(body) && !/^\d/.test(next) && !rules.alwaysCapital?.includes(nextWord);
  }
  if (stop !== '.' || closers) return true;
  if (listed(rules.titles, word)) return false;
  if (listed(rules.beforeNumbers, word) && /^(?:\d|[IVX]{2,}\b)/.test(next)) return false;
  const abbreviated =
    listed(rules.abbreviations, word) ||
    (INITIALS.test(word) && !/^(?:II|XX)$/.test(word)) ||
    (rules.periodMarksOrdinals && /^\d{1,2}$/.test(word));
  if (!abbreviated) return true;
  return /^[¿¡]/.test(following) || (rules.starters.includes(nextWord) && next[nextWord.length] !== '.');
}

/** For each index inside a short pair of brackets, a 1: no sentence ends there. */
function markAsides(text: string): Uint8Array {
  const inside = new Uint8Array(text.length + 1);
  const opened = new Map<string, number>();
  for (const { 0: mark, index } of text.matchAll(/[()[\]（）《》]/g)) {
    const opener = BRACKETS[mark];
    if (!opener) {
      opened.set(mark, index);
      continue;
    }
    const start = opened.get(opener) ?? -Infinity;
    if (index - start <= LONGEST_ASIDE) inside.fill(1, start + 1, index + 1);
    opened.delete(opener);
  }
  return inside;
}

function nextMarker(marker: string): string | undefined {
  const [, bullet, count, closer] = LIST_MARKER.exec(marker) ?? [];
  if (!count) return undefined;
  return bullet + (/\d/.test(count) ? Number(count) + 1 : String.fromCharCode(count.charCodeAt(0) + 1)) + closer;
}

/** The sentences of one paragraph, without the white space between them. Line breaks count as spaces. */
export function splitSentences(text: string, language: string): SentenceSpan[] {
  const rules = sentenceRules(language);
  const asides = markAsides(text);
  const chunks = Array.from(text.matchAll(CHUNK), (match): Chunk => ({
    text: match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
  // In a paragraph that ends with a stop, "2." is likelier to end a sentence than to open an item of a list.
  const punctuated = /[.!?]/.test(text.trimEnd().slice(-1));

  const sentences: SentenceSpan[] = [];
  let first = 0;
  chunks.forEach((chunk, i) => {
    const next = chunks.at(i + 1);
    const opening = chunks[first].text;
    if (next) {
      const isNumbering = i - first <= Number(BULLET.test(opening)) && NUMBERING.test(chunk.text);
      if (isNumbering || asides[chunk.end]) return;
      const opensItem =
        BULLET.test(next.text) ||
        (next.text === nextMarker(opening.slice(0, LONGEST_ENDING)) &&
          (!punctuated || next.text.endsWith(')') || chunk.text.endsWith('.')));
      if (!opensItem && !endsSentence(chunk.text, text.slice(next.start, next.start + LONGEST_ENDING), rules)) return;
    }
    sentences.push({ start: chunks[first].start, end: chunk.end });
    first = i + 1;
  });
  return sentences;
}
