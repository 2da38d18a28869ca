import type { Alternative } from '../../chart/draft.ts';
import type { Target, TargetPhrase } from '../../storage/records.ts';
import { applyChanges, type TextChange, type TextRange } from '../../text/change.ts';

export const phraseText = (target: Target, phrase: TextRange): string => target.text.slice(phrase.start, phrase.end);

/** Stands for the translator where an engine's name is expected. */
export const TYPED = 'typed';

export const originOf = (phrase: TargetPhrase): string => (phrase.typed ? TYPED : phrase.engine);

export function menuOf(target: Target, phrase: TargetPhrase): Alternative[] {
  const present = phraseText(target, phrase);
  return phrase.alternatives.filter(({ text }) => text !== present);
}

export const headedBy = (head: Alternative, menu: readonly Alternative[]): Alternative[] => [
  head,
  ...menu.filter(({ text }) => text !== head.text),
];

// Letters typed at the end of a phrase continue its word. Unspaced script has no such sign of where a word ends.
const WORD_ENDING = /^(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])+$/u;

/** Where a phrase is after one change; undefined if the change removed it. */
function mapRange({ start, end }: TextRange, { from, to, insert }: TextChange): TextRange | undefined {
  const growth = insert.length - (to - from);
  const continuesWord = from === end && to === end && start < end && WORD_ENDING.test(insert);
  if (from >= end && !continuesWord) return { start, end };
  if (to <= start) return { start: start + growth, end: end + growth };
  const kept =
    from >= start && to <= end
      ? { start, end: end + growth }
      : from < start
        ? { start: from + insert.length, end: end + growth }
        : { start, end: from };
  return kept.start < kept.end ? kept : undefined;
}

/**
 * Moves the phrases along with changes to the text. When `typed`, a phrase whose text changed becomes the
 * translator's, and the engine's text heads its menu. Otherwise the changes are a pick's repairs, such as a to an.
 */
export function mapPhrases(target: Target, changes: readonly TextChange[], typed: boolean): TargetPhrase[] {
  const text = applyChanges(target.text, changes);
  const mapped: TargetPhrase[] = [];
  for (const phrase of target.phrases) {
    const range = changes.reduceRight<TextRange | undefined>((at, change) => at && mapRange(at, change), phrase);
    if (!range) continue;
    // An empty phrase is pushed along by a word that grows over its place.
    const start = Math.max(range.start, mapped.at(-1)?.end ?? 0);
    const moved: TargetPhrase = { ...phrase, start, end: Math.max(start, range.end) };
    const before = phraseText(target, phrase);
    if (typed && !phrase.typed && text.slice(moved.start, moved.end) !== before) {
      moved.typed = true;
      moved.alternatives = headedBy({ text: before, engine: phrase.engine }, phrase.alternatives);
    }
    mapped.push(moved);
  }
  return mapped;
}

/** The index of the phrase that holds the selection, preferring the one that starts at a caret. */
export function phraseAt(phrases: readonly TextRange[], { start, end }: TextRange): number | undefined {
  const index = phrases.findLastIndex((phrase) => phrase.start <= start && end <= phrase.end);
  return index < 0 ? undefined : index;
}

/** The phrase after or before the current one, or the caret if there is none. It wraps round. */
export function adjacentPhrase(
  phrases: readonly TextRange[],
  selection: TextRange,
  current: number | undefined,
  step: 1 | -1,
): number | undefined {
  if (phrases.length === 0) return undefined;
  if (current === undefined) {
    return step > 0
      ? Math.max(
          0,
          phrases.findIndex(({ start }) => start >= selection.start),
        )
      : (phrases.findLastIndex(({ end }) => end <= selection.end) + phrases.length) % phrases.length;
  }
  // A caret just before a phrase, as on entering a segment, has not reached that phrase yet.
  const { start, end } = phrases[current];
  if (step > 0 && start < end && selection.end === start) return current;
  return (current + step + phrases.length) % phrases.length;
}
