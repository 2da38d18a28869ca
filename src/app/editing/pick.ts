import type { Alternative } from '../../chart/draft.ts';
import { boundFormsOf } from '../../languages/liaison.ts';
import type { Target, TargetPhrase } from '../../storage/records.ts';
import { isAttached } from '../../translator/picks/bound-pick.ts';
import { pickChanges } from '../../translator/picks/pick.ts';
import { applyChanges, caretAt } from '../../text/change.ts';
import type { TextEdit } from './edit.ts';
import { headedBy, mapPhrases, originOf, phraseText, TYPED } from './phrases.ts';

/** Replaces a phrase, which keeps its index. The replaced text heads its menu. */
export function pickEdit(
  target: Target,
  index: number,
  choice: Alternative,
  language: string,
  nameFollows = false,
): TextEdit & { phrases: TargetPhrase[] } {
  const old = target.phrases[index];
  const { changes, range } = pickChanges(target.text, old, choice.text, language, nameFollows);
  const typed = choice.engine === TYPED;
  const picked: TargetPhrase = {
    ...old,
    start: range.start,
    end: range.end,
    engine: typed ? old.engine : choice.engine,
    typed,
    pinned: true,
    alternatives: headedBy(
      { text: phraseText(target, old), engine: originOf(old) },
      old.alternatives.filter(({ text }) => text !== choice.text),
    ),
  };
  // The repairs of spaces may reach over empty neighbours, which must stay on their own side of the pick.
  const follow = (phrase: TargetPhrase, low: number, high: number, fallback: number): TargetPhrase => {
    const [moved] = mapPhrases({ ...target, phrases: [phrase] }, changes, false);
    const clamp = (at: number = fallback): number => Math.min(high, Math.max(low, at));
    return { ...phrase, start: clamp(moved?.start), end: clamp(moved?.end) };
  };
  const phrases: TargetPhrase[] = [];
  for (const [at, phrase] of target.phrases.entries()) {
    const low = phrases.at(-1)?.end ?? 0;
    phrases.push(at === index ? picked : follow(phrase, low, at < index ? range.start : Infinity, low));
  }
  // The menu of the bound form that follows agrees with the new word too.
  const bound = boundFormsOf(language);
  const text = applyChanges(target.text, changes);
  for (let at = index + 1; bound && phrases[at] && isAttached(text, phrases[at].start); at++) {
    const host = text.slice(0, phrases[at].start);
    const alternatives = phrases[at].alternatives.map((item) => ({ ...item, text: bound.agree(host, item.text) }));
    phrases[at] = { ...phrases[at], alternatives };
  }
  return { kind: 'pick', changes, selection: caretAt(range.end), phrases };
}
