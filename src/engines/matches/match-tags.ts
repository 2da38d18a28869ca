import type { Draft } from '../../chart/draft.ts';
import { placeTags, spacePlaceholders } from '../../chart/tag-placement.ts';
import type { MemoryUnit } from '../../text/bitext.ts';
import { difference, mapPosition } from '../../text/change.ts';
import type { Segment, Tag } from '../../text/segment.ts';
import { tagKey } from '../../text/tag-order.ts';

/** The unit's target tags under the ids of another source: its nth tag of a kind is that source's nth. */
function renamed(unit: MemoryUnit, source: Segment): Tag[] {
  const ids = new Map<string, string>();
  for (const kind of ['open', 'close', 'standalone']) {
    const [stored, present] = [unit.source, source].map(({ tags }) => tags.filter((tag) => tag.kind === kind));
    // Where the counts differ, order does not tell which is which.
    if (stored.length === present.length) stored.forEach((tag, at) => ids.set(tagKey(tag), present[at].id));
  }
  return unit.target.tags.flatMap((tag) => (ids.has(tagKey(tag)) ? [{ ...tag, id: ids.get(tagKey(tag))! }] : []));
}

/** A draft made from a match, with its tags where the match's translator put them, except in what was repaired. */
export function withMatchTags(source: Segment, unit: MemoryUnit, draft: Draft): Draft {
  if (source.tags.length === 0) return draft;
  const { text } = unit.target;
  const tags = renamed(unit, source);
  if (tags.length > 0 && text.trim() === draft.text.trim()) {
    // The space beside a placeholder at either end is the translator's too.
    const lead = draft.text.trimStart().length - draft.text.length + text.length - text.trimStart().length;
    const phrases = draft.phrases.map((phrase) => ({ ...phrase, start: phrase.start + lead, end: phrase.end + lead }));
    return { text, phrases, tags: placeTags(source, { text, phrases }, tags) };
  }
  const changes = difference(text, draft.text);
  const kept = tags
    .filter(({ at }) => changes.every(({ from, to }) => at < from || at > to))
    .map((tag) => ({ ...tag, at: mapPosition(tag.at, changes) }));
  return spacePlaceholders(source, { ...draft, tags: placeTags(source, draft, kept) });
}
