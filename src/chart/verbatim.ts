// What a draft must take over from its source whatever the engines wrote: placeholders and line breaks.
import { applyChanges, mapPosition, type TextChange, type TextRange } from '../text/change.ts';
import { findPlaceholders, placeholdersIn } from '../text/placeholders.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { Phrase } from './draft.ts';

/** A draft before its tags are placed, with a phrase for every piece of it, punctuation too. */
export interface Phrased {
  text: string;
  phrases: Phrase[];
}

/** How many characters a line break may move to follow the same punctuation as in the source. */
const PUNCTUATION_PULL = 15;

const slice = (text: string, { start, end }: TextRange): string => text.slice(start, end);
const spacesIn = (text: string): TextRange[] =>
  [...text.matchAll(/(?<=[^ \t\r\n])[ \t\r\n]+(?=[^ \t\r\n])/g)].map(({ 0: run, index }) => ({
    start: index,
    end: index + run.length,
  }));
const breaksIn = (text: string): TextRange[] => spacesIn(text).filter((space) => slice(text, space).includes('\n'));

function changed({ text, phrases }: Phrased, unordered: readonly TextChange[]): Phrased {
  const changes = unordered.toSorted((a, b) => a.from - b.from || a.to - b.to);
  const moved = (phrase: Phrase): Phrase => {
    // What is inserted at a phrase's edge stays outside it.
    const inserted = changes.filter(({ from, to }) => from === phrase.start && to === from);
    const start = mapPosition(phrase.start, changes) + inserted.reduce((sum, { insert }) => sum + insert.length, 0);
    return { ...phrase, start, end: Math.max(start, mapPosition(phrase.end, changes)) };
  };
  return { text: applyChanges(text, changes), phrases: phrases.map(moved) };
}

/** Puts a placeholder beside the phrase that translates its neighbours. */
function insertion(source: string, wanted: TextRange, { text, phrases }: Phrased): TextChange {
  const earlier = phrases.filter(({ sourceStart }) => sourceStart < wanted.start);
  const nearest = Math.max(...earlier.map(({ sourceEnd }) => sourceEnd));
  const at = earlier.findLast(({ sourceEnd }) => sourceEnd === nearest)?.end ?? 0;
  const before = at > 0 && !/[\s([“«]/.test(text[at - 1]) ? ' ' : '';
  const after = /^[^\s,.;:!?)\]”»]/.test(text.slice(at)) ? ' ' : '';
  return { from: at, to: at, insert: before + slice(source, wanted) + after };
}

function placeholderChanges(source: string, draft: Phrased): TextChange[] {
  const { text, phrases } = draft;
  let missing = findPlaceholders(source);
  let surplus = findPlaceholders(text);
  const changes: TextChange[] = [];
  const isSame = (wanted: TextRange, found: TextRange): boolean => slice(source, wanted) === slice(text, found);
  const isAligned = (wanted: TextRange, found: TextRange): boolean =>
    phrases.some(
      ({ start, end, sourceStart, sourceEnd }) =>
        start <= found.start && found.start < end && sourceStart <= wanted.start && wanted.start < sourceEnd,
    );
  const pairOff = (belong: (wanted: TextRange, found: TextRange) => boolean): void => {
    missing = missing.filter((wanted) => {
      const found = surplus.find((candidate) => belong(wanted, candidate));
      if (!found) return true;
      surplus = surplus.filter((other) => other !== found);
      if (!isSame(wanted, found)) changes.push({ from: found.start, to: found.end, insert: slice(source, wanted) });
      return false;
    });
  };
  pairOff((wanted, found) => isSame(wanted, found) && isAligned(wanted, found));
  pairOff(isSame);
  // A near match has the placeholder of another message just where this one's belongs.
  pairOff(() => true);
  const removals = surplus.map(({ start, end }) => ({
    from: text[start - 1] === ' ' ? start - 1 : start,
    to: start === 0 && text[end] === ' ' && !surplus.some((next) => next.start === end + 1) ? end + 1 : end,
    insert: '',
  }));
  return [...changes, ...removals, ...missing.map((wanted) => insertion(source, wanted, draft))];
}

/** Spaces, and the seams between phrases of a script that has none. */
function breakPlaces({ text, phrases }: Phrased): TextRange[] {
  const seams = phrases
    .filter(({ start }, at) => start > 0 && phrases[at - 1]?.end === start && start < text.length)
    .filter(
      ({ start }) => (isUnspaced(text[start - 1]) || isUnspaced(text[start])) && !/[\p{Po}\p{Pe}]/u.test(text[start]),
    )
    .map(({ start }) => ({ start, end: start }));
  const placeholders = findPlaceholders(text);
  return [...spacesIn(text), ...seams]
    .filter(({ start }) => !placeholders.some((placeholder) => placeholder.start < start && start < placeholder.end))
    .sort((a, b) => a.start - b.start);
}

/** How much of the draft translates the source before an index. */
const lengthBefore = (at: number, { text, phrases }: Phrased): number =>
  phrases.reduce((sum, { start, sourceStart, sourceEnd }, index) => {
    const share = Math.min(1, Math.max(0, (at - sourceStart) / (sourceEnd - sourceStart || 1)));
    return sum + share * ((phrases[index + 1]?.start ?? text.length) - start);
  }, 0);

function lineBreakChanges(source: string, draft: Phrased): TextChange[] {
  const { text } = draft;
  const wanted = breaksIn(source);
  if (wanted.length === 0 || wanted.length === breaksIn(text).length) return [];
  const places = breakPlaces(draft);
  const chosen = new Map<TextRange, string>();
  let first = 0;
  wanted.slice(0, places.length).forEach((lineBreak, index, all) => {
    const [ideal, mark] = [lengthBefore(lineBreak.start, draft), source[lineBreak.start - 1]];
    const cost = ({ start, end }: TextRange): number =>
      Math.abs(end - ideal) - (/\p{P}/u.test(mark) && text[start - 1] === mark ? PUNCTUATION_PULL : 0);
    // Every later break needs a place too.
    const open = places.slice(first, places.length - (all.length - 1 - index));
    const best = open.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    chosen.set(best, slice(source, lineBreak));
    first += open.indexOf(best) + 1;
  });
  return places
    .filter((place) => chosen.has(place) || slice(text, place).includes('\n'))
    .map((place) => ({ from: place.start, to: place.end, insert: chosen.get(place) ?? ' ' }));
}

/** Leaves a phrase only the alternatives that have its placeholders, and gives them its line breaks. */
function withSafeMenu(phrase: Phrase, present: string): Phrase {
  if (phrase.alternatives.length === 0) return phrase;
  const signature = (text: string): string => placeholdersIn(text).sort().join(' ');
  const own = signature(present);
  const broken = (text: string): string => {
    if (!present.includes('\n')) return text;
    const whole = { ...phrase, start: 0, end: text.length, sourceStart: 0, sourceEnd: present.length };
    return applyChanges(text, lineBreakChanges(present, { text, phrases: [whole] }));
  };
  const alternatives = phrase.alternatives
    .filter(({ text }) => signature(text) === own)
    .map((alternative) => ({ ...alternative, text: broken(alternative.text) }))
    .filter(({ text }) => text !== present);
  return { ...phrase, alternatives };
}

/**
 * The draft with exactly its source's placeholders, and with its line breaks. Phrases keep their indexes, so one may
 * become empty. An exact match is the translator's own: it keeps its placeholders, and its line breaks if it has any.
 */
export function keepVerbatim(source: string, draft: Phrased, isExact: boolean): Phrased {
  const held = isExact ? draft : changed(draft, placeholderChanges(source, draft));
  const { text, phrases } = isExact && held.text.includes('\n') ? held : changed(held, lineBreakChanges(source, held));
  return { text, phrases: phrases.map((phrase) => withSafeMenu(phrase, slice(text, phrase))) };
}
