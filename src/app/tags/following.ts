// Where tags go in an edit that does not say.
import type { Phrase } from '../../chart/draft.ts';
import type { Target } from '../../storage/records.ts';
import { mapPosition, type TextChange } from '../../text/change.ts';
import type { Tag } from '../../text/segment.ts';
import { repairTags } from '../../text/tag-order.ts';
import { type TaggedRange, tagsPassed } from './places.ts';

/** Text that replaces the selection lands between the tags that the selection is between. */
export function followChanges(tags: readonly Tag[], changes: readonly TextChange[], selection: TaggedRange): Tag[] {
  const [change] = changes;
  const isAtSelection = changes.length === 1 && change.from === selection.start && change.to === selection.end;
  const firstAfter = isAtSelection && change.from === change.to ? tagsPassed(tags, selection).end : Infinity;
  return tags.map((tag, index) => ({
    ...tag,
    at: index >= firstAfter ? tag.at + change.insert.length : mapPosition(tag.at, changes),
  }));
}

/** The phrases that have taken an old one's place: itself if it is still there, or else those for its source words. */
function heirsOf(phrase: Phrase, before: readonly Phrase[], after: readonly Phrase[]): Phrase[] {
  const isTwin = (other: Phrase): boolean =>
    other.sourceStart === phrase.sourceStart && other.sourceEnd === phrase.sourceEnd;
  const [was, is] = [before.filter(isTwin), after.filter(isTwin)];
  if (was.length === is.length) return [is[was.indexOf(phrase)]];
  return after.filter((other) => other.sourceStart < phrase.sourceEnd && phrase.sourceStart < other.sourceEnd);
}

/** Tags that a pick or a move touches stay with their phrases, so a bold word stays bold. */
export function followPhrases(before: Target, after: Target, changes: readonly TextChange[]): Tag[] {
  const heirs = (phrases: Phrase[]): Phrase[] =>
    phrases.flatMap((phrase) => heirsOf(phrase, before.phrases, after.phrases)).sort((a, b) => a.start - b.start);
  const half = (id: string, kind: Tag['kind']): number | undefined =>
    before.tags.find((tag) => tag.id === id && tag.kind === kind)?.at;

  function place({ id, kind, at }: Tag): number | undefined {
    if (changes.every(({ from, to }) => at < from || at > to)) return undefined;
    const [open, close] = [half(id, 'open'), half(id, 'close')];
    if (open !== undefined && close !== undefined) {
      const inside = heirs(
        before.phrases.filter(({ start, end }) => (start < close && open < end) || (open <= start && end <= close)),
      );
      return kind === 'open' ? inside[0]?.start : inside.at(-1)?.end;
    }
    if (at === 0 || at === before.text.length) return at === 0 ? 0 : after.text.length;
    const clingsTo = heirs(before.phrases.filter(({ end }) => end === at)).at(-1);
    return clingsTo?.end ?? heirs(before.phrases.filter(({ start }) => start === at))[0]?.start;
  }

  const tags = before.tags.map((tag) => ({ ...tag, at: place(tag) ?? mapPosition(tag.at, changes) }));
  // The old order is the model, so tags that were sound stay sound.
  return repairTags(before, { text: after.text, tags: tags.sort((a, b) => a.at - b.at) });
}
