import { boundFormsOf } from '../../languages/liaison.ts';
import type { Target, TargetPhrase } from '../../storage/records.ts';
import { isCapitalized } from '../../text/casing.ts';
import { pickChanges } from '../../translator/picks/pick.ts';
import { applyChanges, caretAt, difference } from '../../text/change.ts';
import { changeTarget, type TextEdit } from './edit.ts';
import { moveWord } from './move-word.ts';
import { phraseText } from './phrases.ts';
import { pickEdit } from './pick.ts';

/** Whether a text starts with a word that has its capital wherever it stands. */
export type NameTest = (text: string) => boolean;

const OPENS_SENTENCE = /(?:^|[.!?…:]["'”’»)]*\s|[“«¿¡]|\s")[\s"'“‘«([¿¡—–-]*$/;

/** The text as it is written when it no longer opens the sentence. */
function inner(text: string, language: string, isName: NameTest): string {
  if (!isCapitalized(text)) return text;
  const { changes, range } = pickChanges(text, caretAt(0), 'x', language, isName(text));
  return applyChanges(text, changes).slice(range.end).trimStart();
}

/** The next phrase on one side that has any text. */
export function neighbourOf({ phrases }: Target, index: number, step: 1 | -1): number | undefined {
  let at = index + step;
  while (phrases[at] && phrases[at].start === phrases[at].end) at += step;
  return phrases[at] && at;
}

/** Moves a phrase past the one at `to`, and gives it that index. It is left out and put in, as two picks would do. */
export function moveEdit(
  original: Target,
  from: number,
  to: number,
  language: string,
  isName: NameTest,
): TextEdit & { phrase: number } {
  if (boundFormsOf(language)) return moveWord(original, from, to);
  const moved = original.phrases[from];
  const before = original.text.slice(0, moved.start);
  const written = phraseText(original, moved);
  const text = OPENS_SENTENCE.test(before) ? inner(written, language, isName) : written;
  const fill = (target: Target, index: number, text: string): Target => {
    const nameFollows = isName(target.text.slice(target.phrases[index].end));
    const { changes, phrases } = pickEdit(target, index, { text, engine: moved.engine }, language, nameFollows);
    return changeTarget(target, changes, phrases);
  };

  // A comma that set the phrase off would be left at the start, or beside another mark.
  let [start, end] = [moved.start, moved.end];
  const [previous, next] = [original.phrases[from - 1], original.phrases[from + 1]];
  const [lead, tail] = [before.slice(previous?.end), original.text.slice(end, next?.start)];
  if (tail.startsWith(',') && (OPENS_SENTENCE.test(before) || lead.endsWith(', '))) end++;
  else if (lead.endsWith(', ') && /^[.!?;:]/.test(tail)) start -= 2;
  const left = fill({ ...original, phrases: original.phrases.with(from, { ...moved, start, end }) }, from, '');

  const others = left.phrases.toSpliced(from, 1);
  const place = caretAt(to < from ? others[to].start : others[to - 1].end);
  const result = fill({ ...left, phrases: others.toSpliced(to, 0, { ...moved, ...place }) }, to, text);

  const sources = original.phrases.toSpliced(from, 1).toSpliced(to, 0, moved);
  const phrases = result.phrases.map(({ start, end }, at): TargetPhrase => {
    const phrase = sources[at];
    const lostCapital = isCapitalized(phraseText(original, phrase)) && !isCapitalized(result.text.slice(start, end));
    const alternatives = lostCapital
      ? phrase.alternatives.map((choice) => ({ ...choice, text: inner(choice.text, language, isName) }))
      : phrase.alternatives;
    return { ...phrase, start, end, alternatives };
  });
  return {
    kind: 'move',
    changes: difference(original.text, result.text),
    selection: caretAt(phrases[to].end),
    phrases,
    phrase: to,
  };
}
