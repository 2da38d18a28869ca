import type { Draft } from '../../chart/draft.ts';
import type { Target, TargetPhrase } from '../../storage/records.ts';
import { capitalize } from '../../text/casing.ts';
import type { Pick as Pin } from '../../translator/types.ts';
import { caretAt, difference } from '../../text/change.ts';
import type { TextEdit } from './edit.ts';
import { phraseText } from './phrases.ts';

export const pinsOf = (target: Target): Pin[] =>
  target.phrases
    .filter(({ pinned }) => pinned)
    .map((phrase) => ({
      sourceStart: phrase.sourceStart,
      sourceEnd: phrase.sourceEnd,
      text: phraseText(target, phrase),
    }));

/** A walk knows nothing of typed text, and would drop the words that lean on a phrase that was left out. */
export const canRewalk = ({ handmade, phrases }: Target): boolean =>
  !handmade && phrases.every(({ start, end }) => start < end);

/**
 * Takes over a draft that was walked around the pins, which keep their menus. `current` is the latest of them.
 * Undefined if the draft says the same, or has lost or changed a pin.
 */
export function rewalkEdit(
  target: Target,
  draft: Draft,
  current: number,
): { edit: TextEdit; phrase: number } | undefined {
  const isPin = (phrase: TargetPhrase, pin: TargetPhrase): boolean => {
    if (phrase.sourceStart !== pin.sourceStart || phrase.sourceEnd !== pin.sourceEnd) return false;
    const [text, picked] = [phraseText(draft, phrase), phraseText(target, pin)];
    const opensEither = (phrase.start === 0) !== (pin.start === 0);
    return text === picked || (opensEither && capitalize(text) === capitalize(picked));
  };
  const phrases: TargetPhrase[] = [...draft.phrases];
  for (const pin of target.phrases.filter(({ pinned }) => pinned)) {
    const at = phrases.findIndex((phrase) => isPin(phrase, pin));
    if (at < 0) return undefined;
    phrases[at] = { ...pin, start: phrases[at].start, end: phrases[at].end };
  }
  const phrase = phrases.findIndex((each) => isPin(each, target.phrases[current]));
  if (phrase < 0 || draft.text === target.text) return undefined;
  const changes = difference(target.text, draft.text);
  const selection = caretAt(phrases[phrase].end);
  return { edit: { kind: 'sequel', changes, selection, phrases, tags: draft.tags }, phrase };
}
