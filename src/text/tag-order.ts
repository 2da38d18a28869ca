// Whether a translation's tags would make a sound file, and how to mend them if not.
import type { Segment, Tag } from './segment.ts';

export const tagKey = ({ id, kind }: Omit<Tag, 'at'>): string => `${kind} ${id}`;

export interface TagFaults {
  /** In the source's order. */
  missing: Tag[];
  /** Repeated, or not in the source. */
  extra: Tag[];
  /** A pair is reversed, crosses another, or is in another pair than in the source. */
  misordered: boolean;
}

/** For each tag, the pair that it stands in. Undefined if the tags are not well nested. */
function parents(tags: readonly Tag[]): Map<string, string> | undefined {
  const keys = new Set(tags.map(tagKey));
  const isPaired = (id: string): boolean => keys.has(`open ${id}`) && keys.has(`close ${id}`);
  const open: string[] = [];
  const found = new Map<string, string>();
  // Half a pair, whose other half is in another segment, divides the segment: nothing may pass it.
  let halves = 0;
  for (const tag of tags) {
    const paired = isPaired(tag.id);
    if (tag.kind === 'close' && paired && open.pop() !== tag.id) return undefined;
    found.set(tagKey(tag), `${open.at(-1) ?? ''} ${halves}`);
    if (tag.kind === 'open' && paired) open.push(tag.id);
    if (tag.kind !== 'standalone' && !paired) halves++;
  }
  return found;
}

const pairedKeys = (tags: readonly Tag[]): string =>
  tags
    .filter(({ kind }) => kind !== 'standalone')
    .map(tagKey)
    .join();

function isInOrder(source: readonly Tag[], target: readonly Tag[]): boolean {
  if (pairedKeys(source) === pairedKeys(target)) return true;
  const [wanted, found] = [parents(source), parents(target)];
  if (!wanted || !found) return false;
  // A standalone tag, such as a footnote's mark, may stand anywhere.
  return target.every((tag) => tag.kind === 'standalone' || wanted.get(tagKey(tag)) === found.get(tagKey(tag)));
}

/** Undefined if the target has exactly the source's tags, in an order that the file can take. */
export function tagFaults(source: Segment, target: Segment): TagFaults | undefined {
  if (source.tags.length + target.tags.length === 0) return undefined;
  const wanted = new Set(source.tags.map(tagKey));
  const extra = target.tags.filter((tag) => !wanted.delete(tagKey(tag)));
  const missing = source.tags.filter((tag) => wanted.has(tagKey(tag)));
  const broken = new Set(missing.map(({ id }) => id));
  const whole = (tags: readonly Tag[]): Tag[] => tags.filter((tag) => !broken.has(tag.id) && !extra.includes(tag));
  const misordered = !isInOrder(whole(source.tags), whole(target.tags));
  return missing.length + extra.length > 0 || misordered ? { missing, extra, misordered } : undefined;
}

/** The start of the word that is as far into the target as a place is into the source. */
function proportionalPlace({ at, kind }: Tag, source: string, target: string): number {
  if (at === 0 || at >= source.length) return at === 0 ? 0 : target.length;
  const guess = Math.round((at / source.length) * target.length);
  const edges = [
    ...target.matchAll(
      kind === 'close' ? /(?<=[\p{L}\p{N}])(?![\p{L}\p{M}\p{N}])|$/gu : /(?<!\S)(?=\S)|(?=\p{sc=Han})|$/gu,
    ),
  ];
  return edges
    .map(({ index }) => index)
    .reduce((best, edge) => (Math.abs(edge - guess) < Math.abs(best - guess) ? edge : best));
}

/** Tags for the target's text that have no fault. Those that are right stay where they are. */
export function repairTags(source: Segment, target: Segment): Tag[] {
  if (!tagFaults(source, target)) return [...target.tags];
  const places = new Map(target.tags.toReversed().map((tag) => [tagKey(tag), tag.at]));
  const placed = source.tags.map((tag) => ({
    ...tag,
    at: places.get(tagKey(tag)) ?? proportionalPlace(tag, source.text, target.text),
  }));
  const sorted = placed.toSorted((a, b) => a.at - b.at);
  if (isInOrder(source.tags, sorted)) return sorted;
  // Two pairs that touch may only need their meeting tags turned round.
  const opens = new Map(placed.filter(({ kind }) => kind === 'open').map(({ id, at }) => [id, at]));
  const closesEarlier = (tag: Tag): number => Number(tag.kind === 'close' && (opens.get(tag.id) ?? -1) < tag.at);
  const turned = sorted.toSorted((a, b) => a.at - b.at || closesEarlier(b) - closesEarlier(a));
  if (isInOrder(source.tags, turned)) return turned;
  // The same places, taken in the source's order, are always sound.
  const pairs = source.tags.filter(({ kind }) => kind !== 'standalone');
  let next = 0;
  return sorted.map((tag) => (tag.kind === 'standalone' ? tag : { ...pairs[next++], at: tag.at }));
}
