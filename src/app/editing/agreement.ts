// A pick makes the Korean particle after it agree at once. After typing, this does.
import { boundFormsOf } from '../../languages/liaison.ts';
import type { Target, TargetPhrase } from '../../storage/records.ts';
import { applyChanges, mapPosition, type TextChange } from '../../text/change.ts';
import { isAttached } from '../../translator/picks/bound-pick.ts';
import type { TaggedRange } from '../tags/places.ts';
import type { History, TextEdit } from './edit.ts';
import { phraseText } from './phrases.ts';

/** Whether a phrase is written onto another phrase, and not onto loose typing or a space. */
function hasHost({ text, phrases }: Target, { start }: TargetPhrase): boolean {
  const host = phrases.findLast((phrase) => phrase.start < phrase.end && phrase.end <= start);
  return host !== undefined && isAttached(text, start) && !/[\p{L}\p{N}\s]/u.test(text.slice(host.end, start));
}

/** Fits the engines' bound forms to the words that were typed before them. Undefined if they all agree. */
export function agreementEdit(
  target: Target,
  { past, last }: History,
  selection: TaggedRange,
  language: string,
): TextEdit | undefined {
  const bound = boundFormsOf(language);
  if (!bound || !last || !target.handmade) return undefined;
  // 이 is also "this". Only the past tells a particle from a word that has been typed up against.
  const wasBound = ({ sourceStart, sourceEnd }: TargetPhrase, written: string): boolean =>
    past.some(({ target: old }) =>
      old.phrases.some(
        (phrase) =>
          phrase.sourceStart === sourceStart &&
          phrase.sourceEnd === sourceEnd &&
          bound.mark(phraseText(old, phrase)) === bound.mark(written) &&
          hasHost(old, phrase),
      ),
    );

  const changes: TextChange[] = [];
  let growth = 0;
  let differs = false;
  const phrases = target.phrases.map((phrase) => {
    const [start, written] = [phrase.start + growth, phraseText(target, phrase)];
    const host = applyChanges(target.text, changes).slice(0, start);
    if (phrase.typed || !bound.mark(written) || !isAttached(host, start) || !wasBound(phrase, written))
      return { ...phrase, start, end: start + written.length };
    const agreed = bound.agree(host, written);
    if (agreed !== written) changes.push({ from: phrase.start, to: phrase.end, insert: agreed });
    growth += agreed.length - written.length;
    const alternatives = phrase.alternatives.map((item) => ({ ...item, text: bound.agree(host, item.text) }));
    differs ||= agreed !== written || alternatives.some(({ text }, at) => text !== phrase.alternatives[at].text);
    return { ...phrase, start, end: start + agreed.length, alternatives };
  });
  if (!differs) return undefined;
  return {
    kind: 'sequel',
    changes,
    phrases,
    tags: target.tags.map((tag) => ({ ...tag, at: mapPosition(tag.at, changes) })),
    selection: { ...selection, start: mapPosition(selection.start, changes), end: mapPosition(selection.end, changes) },
  };
}
