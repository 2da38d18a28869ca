import { boundFormsOf } from '../../languages/liaison.ts';
import { sandhiOf } from '../../languages/sandhi.ts';
import { capitalize, isCapitalized } from '../../text/casing.ts';
import { applyChanges, type TextChange, type TextRange } from '../../text/change.ts';
import { sentenceRules } from '../../text/sentence-rules/index.ts';
import { needsSpace } from '../../text/spacing.ts';
import { boundPick } from './bound-pick.ts';

export interface PickResult {
  changes: TextChange[];
  /** Where the phrase is in the new text; empty if it was left out. */
  range: TextRange;
}

// The patterns below see only this much on either side of the phrase.
const CONTEXT = 80;
const SENTENCE_START = /(?:^|[.!?…:]["'”’»)]*\s|[“«¿¡]|\s")[\s"'“‘«([¿¡—–-]*$/;
const OPENING_MARK = /(?:^|[([{¿¡“‘«„]|(?:^|[\s([])["'])$/;
const CLOSING_MARK = /^(?:$|["'’](?![\p{L}\p{N}])|n['’]t\b|['’](?:d|ll|m|re|ve)\b)/u;
const NEXT_WORD = /^([\s"'“‘«([]*)([\p{L}\p{N}]+)/u;
const LAST_WORD = /(?<![\p{L}\p{N}'’./&-])(\p{L}+)([\s"“‘«([]*)$/u;

const clingsLeft = (text: string): boolean => CLOSING_MARK.test(text) || !needsSpace('x', text);
const clingsRight = (text: string): boolean => OPENING_MARK.test(text) || !needsSpace(text, 'x');
const spaced = (left: string, right: string): boolean => !clingsRight(left) && !clingsLeft(right);

/** Whether a space belongs on each side of the new text. `before` and `after` lack the spaces that are there now. */
function spacing(before: string, old: string, text: string, after: string, now: boolean[]): boolean[] {
  const [left, right] = now;
  if (text === '') {
    if (left && right) return [before !== '' && after !== '', false];
    return [left && !clingsLeft(after), right && !OPENING_MARK.test(before)];
  }
  if (old === '') {
    return [
      left ? !clingsLeft(text) : spaced(before, text) && !/[—/]$/.test(before),
      right ? !clingsRight(text) : spaced(text, after) && !/^[—/-]/.test(after),
    ];
  }
  // The draft's own spacing stands, unless the new text attaches differently.
  return [
    clingsLeft(old) === clingsLeft(text) ? left : spaced(before, text),
    clingsRight(old) === clingsRight(text) ? right : spaced(text, after),
  ];
}

/** The change that fits an article at the end of `text` to the words that follow. */
function fitArticle(text: string, following: string, language: string): TextChange[] {
  const sandhi = sandhiOf(language);
  const last = LAST_WORD.exec(text.slice(-CONTEXT));
  if (!sandhi || !last?.[2] || !sandhi.forms.includes(last[1].toLowerCase())) return [];
  if (!/^[\s"'“‘«([$€£]*[\p{L}\p{N}]/u.test(following)) return [];
  const [word, from] = [last[1], text.length - last[0].length];
  // Inside a sentence a capital A is a letter, as in "vitamin A".
  if (isCapitalized(word) && !SENTENCE_START.test(text.slice(Math.max(0, from - CONTEXT), from))) return [];
  const form = sandhi.formBefore(following);
  if (form === word.toLowerCase()) return [];
  return [{ from, to: from + word.length, insert: isCapitalized(word) ? capitalize(form) : form }];
}

/** Whether the first word of `text` shows that it has a capital wherever it stands. */
function ownsCapital(text: string, word: string, language: string): boolean {
  const { alwaysCapital = [], starters } = sentenceRules(language);
  if (alwaysCapital.includes(word) || /.\p{Lu}/u.test(word)) return true;
  return !starters.includes(word) && /^\P{L}*\p{L}+\.? \p{Lu}\p{Ll}/u.test(text);
}

/**
 * Replaces a phrase by one of its alternatives, and keeps capitals, spaces and articles right around it.
 * '' leaves the phrase out, and filling the empty range that results undoes that. The text alone cannot
 * always tell whether the next word had its capital before: a caller who knows so passes `nameFollows`.
 */
export function pickChanges(
  text: string,
  { start, end }: TextRange,
  replacement: string,
  language: string,
  nameFollows = false,
): PickResult {
  const old = text.slice(start, end);
  if (old === replacement) return { changes: [], range: { start, end } };
  const bound = boundFormsOf(language);
  const fitted = bound && boundPick(text, { start, end }, replacement, bound);
  if (fitted) return fitted;
  const from = text[start - 1] === ' ' ? start - 1 : start;
  const to = text[end] === ' ' ? end + 1 : end;
  const before = text.slice(Math.max(0, from - CONTEXT), from);
  const after = text.slice(to, to + CONTEXT);

  const [, marks = '', nextWord = ''] = NEXT_WORD.exec(after) ?? [];
  const opensSentence =
    SENTENCE_START.test(before + text.slice(from, start)) && isCapitalized((old || nextWord).replace(/^\P{L}+/u, ''));
  let phrase = opensSentence ? capitalize(replacement) : replacement;
  let recased = nextWord;
  if (opensSentence && phrase === '') recased = capitalize(nextWord);
  if (opensSentence && old === '' && !nameFollows && !ownsCapital(after, nextWord, language)) {
    recased = nextWord.toLowerCase();
  }

  const [left, right] = spacing(before, old, phrase, after, [from < start, end < to]).map((is) => (is ? ' ' : ''));
  const lead = text.slice(0, from) + left;
  const ownArticle = fitArticle(lead + phrase + right, after, language).filter((fit) => fit.from >= lead.length);
  phrase = applyChanges(lead + phrase, ownArticle).slice(lead.length);
  const article = fitArticle(lead, phrase + right + after, language);

  // Spaces that stay are left out of the change, so that it touches the neighbouring phrases no more than it must.
  const [keepsLeft, keepsRight] = [left && from < start, right && end < to];
  const changes = [
    ...article,
    {
      from: keepsLeft ? start : from,
      to: keepsRight ? end : to,
      insert: (keepsLeft ? '' : left) + phrase + (keepsRight ? '' : right),
    },
  ];
  if (recased !== nextWord) {
    const [[letter], [recasedLetter]] = [nextWord, recased];
    changes.push({ from: to + marks.length, to: to + marks.length + letter.length, insert: recasedLetter });
  }
  const newStart = applyChanges(lead, article).length;
  return { changes, range: { start: newStart, end: newStart + phrase.length } };
}
