import type { TextRange } from '../text/change.ts';
import type { Segment, Tag } from '../text/segment.ts';
import { repairTags, tagKey } from '../text/tag-order.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { Draft, Phrase } from './draft.ts';

interface Phrased extends Pick<Draft, 'text' | 'phrases'> {
  /** The phrases at which a pair of tags may begin or end, if not all: a bold noun's particle is not bold. */
  enclosable?: Phrase[];
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Where a name, a number or code stands unchanged in a stretch of the translation, if it does so once. */
function verbatim(words: string, text: string, { start, end }: TextRange): TextRange | undefined {
  const at = text.indexOf(words, start);
  if (!WORD_CHARACTER.test(words) || at < 0 || text.lastIndexOf(words, end - words.length) !== at) return undefined;
  const cutsWord = WORD_CHARACTER.test((text[at - 1] ?? '') + (text[at + words.length] ?? ''));
  return cutsWord ? undefined : { start: at, end: at + words.length };
}

/** The stretch of the translation for a stretch of the source. */
function rangeFor(source: string, { start, end }: TextRange, target: Phrased): TextRange | undefined {
  if (start >= end) return undefined;
  const { text, phrases, enclosable = phrases } = target;
  const inside = enclosable.filter((phrase) => phrase.sourceStart < end && phrase.sourceEnd > start);
  const range = inside.length > 0 ? { start: inside[0].start, end: inside.at(-1)!.end } : undefined;
  return verbatim(source.slice(start, end), text, range ?? { start: 0, end: text.length }) ?? range;
}

/** The place in the translation for a place between the source's words. */
function placeFor(source: string, at: number, { text, phrases }: Phrased): number | undefined {
  if (source.slice(0, at).trim() === '') return 0;
  if (source.slice(at).trim() === '') return text.length;
  const next = phrases
    .filter((phrase) => phrase.sourceEnd > at)
    .reduce<Phrase | undefined>((a, b) => (a && a.sourceStart <= b.sourceStart ? a : b), undefined);
  return phrases.findLast((phrase) => phrase.sourceEnd === at)?.end ?? next?.start;
}

/**
 * Moves a source's tags into its translation: a pair encloses the phrases that translate what it enclosed. Those in
 * `settled` stay where they are, if they can. The result has no fault.
 */
export function placeTags(source: Segment, target: Phrased, settled: readonly Tag[] = []): Tag[] {
  const halves = new Map(source.tags.map((tag) => [tagKey(tag), tag]));
  const known = new Map(settled.map((tag) => [tagKey(tag), tag]));
  const place = (tag: Tag): number | undefined => {
    const [open, close] = [halves.get(`open ${tag.id}`), halves.get(`close ${tag.id}`)];
    const range = open && close && rangeFor(source.text, { start: open.at, end: close.at }, target);
    if (!range) return placeFor(source.text, tag.at, target);
    return tag === open ? range.start : range.end;
  };
  const placed = source.tags.flatMap((tag) => {
    const at = known.has(tagKey(tag)) ? undefined : place(tag);
    return at === undefined ? [] : [{ ...tag, at }];
  });
  return repairTags(source, { text: target.text, tags: [...settled, ...placed].sort((a, b) => a.at - b.at) });
}

/** A placeholder stands for a word that the engines never saw, so the spaces around it in the source are put back. */
export function spacePlaceholders(source: Segment, draft: Draft): Draft {
  let { text, tags, phrases } = draft;
  /** The space goes before the tag with the index `first`, and after those before it. */
  function insertSpace(at: number, first: number): void {
    text = `${text.slice(0, at)} ${text.slice(at)}`;
    tags = tags.map((tag, index) => (index < first ? tag : { ...tag, at: tag.at + 1 }));
    phrases = phrases.map((phrase) => ({
      ...phrase,
      start: phrase.start + Number(phrase.start >= at),
      end: phrase.end + Number(phrase.end > at),
    }));
  }
  const wantsSpace = (original = '', neighbour = ''): boolean =>
    original === ' ' && /\S/.test(neighbour) && !isUnspaced(neighbour);

  for (const [index, { id, kind }] of draft.tags.entries()) {
    if (kind !== 'standalone') continue;
    const original = source.tags.find((tag) => tag.kind === kind && tag.id === id)!.at;
    // The space stays outside the pairs that open or close around the placeholder.
    const touches = (other: number, side: Tag['kind']): boolean =>
      tags[other]?.kind === side && tags[other].at === tags[index].at;
    let [first, last] = [index, index];
    while (touches(first - 1, 'open')) first--;
    while (touches(last + 1, 'close')) last++;
    const follows = touches(first - 1, 'standalone') ? 'x' : text[tags[index].at - 1];
    if (wantsSpace(source.text[original - 1], follows)) insertSpace(tags[index].at, first);
    const next = text[tags[index].at];
    if (wantsSpace(source.text[original], next) && !/[,.;:!?)]/.test(next)) insertSpace(tags[index].at, last + 1);
  }
  return { text, tags, phrases };
}

/** Mends a translation's tags. A missing pair goes around the words that it encloses in a draft, if they are there. */
export function repairLikeDraft(source: Segment, target: Segment, draft: Segment): Tag[] {
  const present = new Set(target.tags.map(({ id }) => id));
  const found = draft.tags.flatMap((open) => {
    const close = draft.tags.find(({ id, kind }) => id === open.id && kind === 'close');
    if (open.kind !== 'open' || !close || present.has(open.id)) return [];
    const range = verbatim(draft.text.slice(open.at, close.at), target.text, { start: 0, end: target.text.length });
    if (!range) return [];
    return [
      { ...open, at: range.start },
      { ...close, at: range.end },
    ];
  });
  return repairTags(source, { text: target.text, tags: [...target.tags, ...found].sort((a, b) => a.at - b.at) });
}
