import { findAsides } from './sentence-rules/asides.ts';
import { sentenceRules, type SentenceRules } from './sentence-rules/index.ts';

/** UTF-16 indexes, end exclusive. */
export interface SentenceSpan {
  start: number;
  end: number;
}

/** A run of text up to a space, or through a full stop of a script that puts no space after one. */
interface Chunk extends SentenceSpan {
  text: string;
  /** The unspaced stop, if any, and the closing marks after it. */
  stop: string;
  closers: string;
}

const CJK = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`;
// Stops that need no space after them. A wide period also writes decimals and initials, and ។ល។ is Khmer for "etc."
const UNSPACED_STOP = String.raw`[。｡！？።፧။៕।॥]|(?<!។ល)។(?!ល។)|(?<![\p{N}\p{sc=Latin}])．|(?<=${CJK})[!?]{1,9}(?=[」』”]?${CJK})`;
const UNSPACED_CLOSERS = '[”’」｣』）》〉】〕)"»]*';
// A spaced ellipsis, and a closing mark that stands apart as in French, stay with the chunk before them.
const CHUNK = new RegExp(
  String.raw`(?=\S)\S*?(?:((?:${UNSPACED_STOP})+)(${UNSPACED_CLOSERS})|(?!\S)(?:(?: \.(?![\p{L}\p{N}])){2,9}[”’"]?)?)(?:\s[»”](?!\p{L}))?`,
  'gu',
);
const ENDING = /^(.*?)([.!?…‼⁇⁈⁉؟۔։።](?: ?[.!?…؟])*)((?:\s?["'”’“‘»«›‹)\]]|\[\w{1,3}\])*)$/u;
const OPENING_MARKS = /^[\p{Ps}\p{Pi}\p{Pd}"'¿¡»”*_]+/u;
// Direction marks and other characters that a reader does not see.
const INVISIBLE = /\p{Cf}/gu;
const ELISION = /^\p{L}+['’](?=\p{L}{2})/u;
// Unicode calls Georgian letters lower case, but sentences start with them.
const LOWER_CASE = /^(?!\p{sc=Georgian})\p{Ll}+$/u;
const LIST_MARKER = /^([•⁃◦▪]?)(\d{1,3}|[a-z])(\.\)|[.)])$/;
const BULLET = /^[•⁃◦▪]/;
const NUMBERING = /^[•⁃◦▪]?(?:\p{Nd}{1,3}(?:\.\d{1,3})*\.?[ºª]?|[a-zA-Zа-яα-ω]|[IVX]+|[ivx]+)\.\)?$/u;
// A lone Han character or Hangul syllable is a word, not an initial.
const INITIALS =
  /^(?:[\p{LC}\p{sc=Arabic}\p{sc=Hebrew}]|(?:\p{LC}{1,2}\.-?)+\p{LC}|(?:\p{Lo}\.)+[\p{sc=Arabic}\p{sc=Hebrew}]|(?:(\p{Lu})\1\.?)+)$/u;
const ORDINAL = /^(?:(?:\d{1,4}[.–/-]{1,2}){0,2}\d{1,2}|[IVX]+)$/;
// Only this much of a chunk is matched against the patterns, which keeps the time linear.
const LONGEST_ENDING = 40;

const listed = (words: readonly string[], word: string): boolean =>
  words.includes(word) || words.includes(word.toLowerCase());

/** Whether `word` is a number that its period makes an ordinal or a part of a date. */
const isOrdinal = (word: string, next: string): boolean =>
  ORDINAL.test(word) || (/^\d{4}$/.test(word) && /^\d{1,2}\./.test(next));

/** Whether a sentence ends with `chunk`, which has no unspaced stop, given the text that follows it. */
function endsSentence(chunk: string, following: string, rules: SentenceRules): boolean {
  const tail = chunk.slice(-LONGEST_ENDING).replace(INVISIBLE, '');
  // A quotation, a figure, a list or a few last words stay with their colon.
  if (rules.colonEndsLeadIn && tail.endsWith(':')) return /^\p{L}+(?: [\p{L}\p{M}]+){3}/u.test(following);
  const ownStop = rules.stops?.some((stop) => tail.replace(/["”»)]+$/, '').endsWith(stop));
  const ending = ENDING.exec(ownStop ? '!' : tail);
  if (!ending) return false;
  const [, body, stop, closers] = ending;
  const word = body.replace(OPENING_MARKS, '').replace(ELISION, '');
  const visible = following.replace(INVISIBLE, '');
  const next = visible.replace(OPENING_MARKS, '').trimStart().replace(OPENING_MARKS, '');
  const nextWord = /^[\p{L}\p{M}]*/u.exec(next)![0];

  if (rules.notStops?.includes(stop) || /^[,;:.)\]،؛]/.test(next)) return false;
  // Dutch puts the capital on the second word in "'s Avonds".
  if (LOWER_CASE.test(nextWord) && !/^['’]\p{Ll} \p{Lu}/u.test(visible)) return false;
  if ((closers || stop !== '.') && rules.quotatives?.includes(nextWord)) return false;
  if (/^(?:…|\. ?\. ?\.)$/.test(stop)) {
    return !/[[(]$/.test(body) && !/^\d/.test(next) && !rules.alwaysCapital?.includes(nextWord);
  }
  if (stop !== '.' || closers) return true;
  if (listed(rules.titles, word)) return false;
  if (listed(rules.beforeNumbers, word) && /^(?:\p{Nd}|[IVX]{2,}\b)/u.test(next)) return false;
  const abbreviated =
    listed(rules.abbreviations, word) ||
    (INITIALS.test(word) && !/^(?:II|XX)$/.test(word) && !rules.oneLetterWords?.includes(word)) ||
    (rules.periodMarksOrdinals && isOrdinal(word, next));
  if (!abbreviated) return true;
  return /^[¿¡]/.test(visible) || (rules.starters.includes(nextWord) && next[nextWord.length] !== '.');
}

/**
 * Whether a sentence ends with a chunk that has an unspaced stop. If the chunk closes a quotation or bracket,
 * `lead` is the sentence's last character before that opened.
 */
function endsUnspaced({ stop, closers }: Chunk, lead: string, following: string, rules: SentenceRules): boolean {
  if (/^(?:[，、；：,;。｡！？!?।॥]|\p{Nd}+ ?॥)/u.test(following) || /[》〉]$/.test(closers)) return false;
  const exclaimed = /[！？!?]$/.test(stop);
  const opensWith = (word: string): boolean => following.startsWith(word);
  if ((closers || exclaimed) && rules.quotatives?.some(opensWith) && !rules.starters.some(opensWith)) return false;
  if (!closers || OPENING_MARKS.test(following)) return true;
  // A quotation or bracket that opens in the middle of a clause is a part of that clause.
  if (lead) return !/[\p{L}\p{N}]/u.test(lead) || (!exclaimed && !/[）)]$/.test(closers));
  const clause = /^\p{L}{1,12}(?=[。，,])/u.exec(following)?.[0];
  return !rules.speechVerbs?.some((verb) => clause?.endsWith(verb));
}

function nextMarker(marker: string): string | undefined {
  const [, bullet, count, closer] = LIST_MARKER.exec(marker) ?? [];
  if (!count) return undefined;
  return bullet + (/\d/.test(count) ? Number(count) + 1 : String.fromCharCode(count.charCodeAt(0) + 1)) + closer;
}

/** The sentences of one paragraph, without the white space between them. Line breaks count as spaces. */
export function splitSentences(text: string, language: string): SentenceSpan[] {
  const rules = sentenceRules(language);
  const { inside, openings } = findAsides(text, rules.quotationMarks);
  const chunks = Array.from(text.matchAll(CHUNK), (match): Chunk => ({
    text: match[0],
    stop: match.at(1) ?? '',
    closers: match.at(2) ?? '',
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
      if (isNumbering || inside[chunk.end]) return;
      const opensItem =
        BULLET.test(next.text) ||
        (next.text === nextMarker(opening.slice(0, LONGEST_ENDING)) &&
          (!punctuated || next.text.endsWith(')') || chunk.text.endsWith('.')));
      const following = text.slice(next.start, next.start + LONGEST_ENDING);
      const opened = openings.get(chunk.end) ?? 0;
      const lead = opened > chunks[first].start ? text[opened - 1] : '';
      const ends = chunk.stop
        ? endsUnspaced(chunk, lead, following, rules)
        : endsSentence(chunk.text, following, rules);
      if (!opensItem && !ends) return;
    }
    sentences.push({ start: chunks[first].start, end: chunk.end });
    first = i + 1;
  });
  return sentences;
}
