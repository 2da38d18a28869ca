import { overlaps, type Span } from '../../chart/chart.ts';
import { rankedSlot, type Slot } from '../../chart/rendering.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { cutIntoSlots, textOfWords, type AlignedWord } from '../matches/aligned-text.ts';
import type { TermIndex } from '../terms/term-index.ts';
import type { Requirement } from '../terms/terms.ts';

/** A term's place in the translation, in words. It is empty where the engine left the term out. */
interface TermPlace {
  from: number;
  to: number;
  span: Span;
}

const isSmall = ({ text }: AlignedWord): boolean => !isWord(text) || (/^\p{Ll}{1,3}$/u.test(text) && !isUnspaced(text));
const isWithin = ({ start, end }: Span, source: number): boolean => start <= source && source < end;
/** How far from its linked words a term that the engine did use is looked for. */
const REACH = 2;

function placeOf(
  words: readonly AlignedWord[],
  required: Requirement,
  index: TermIndex,
  isFree: (at: number) => boolean,
): TermPlace {
  const span = { start: required.start, end: required.end };
  const linked = words.flatMap(({ sources }, at) =>
    isFree(at) && sources.some((source) => isWithin(span, source)) ? at : [],
  );
  if (linked.length === 0) {
    let at =
      words.findLastIndex(({ sources }) =>
        sources.some((source) => source < span.start && source >= span.start - REACH),
      ) + 1;
    while (at < words.length && !isFree(at)) at++;
    return { from: at, to: at, span };
  }
  const uses = (from: number, to: number): boolean =>
    required.terms.some((term) => index.uses(textOfWords(words.slice(from, to)), term));
  const anchor = linked.find((at) => !isSmall(words[at])) ?? linked[0];
  let [from, to] = [anchor, anchor + 1];
  let [low, high] = [anchor, anchor + 1];
  while (low > Math.max(0, linked[0] - REACH) && isFree(low - 1)) low--;
  while (high < Math.min(words.length, linked.at(-1)! + 1 + REACH) && isFree(high)) high++;
  if (uses(low, high)) {
    while (low + 1 < high && uses(low + 1, high)) low++;
    while (high - 1 > low && uses(low, high - 1)) high--;
    return { from: low, to: high, span };
  }
  // The term takes the run of its words, with small words inside but not those at the ends.
  const belongs = (at: number): boolean =>
    at < words.length &&
    isFree(at) &&
    (linked.includes(at) || (isSmall(words[at]) && isWord(words[at].text) && words[at].sources.length === 0));
  while (belongs(to)) to++;
  while (
    to - 1 > from &&
    isSmall(words[to - 1]) &&
    !(span.end - span.start > 1 && linked.includes(to - 1) && to - from <= span.end - span.start)
  )
    to--;
  while (from > 0 && linked.includes(from - 1) && !isSmall(words[from - 1])) from--;
  return { from, to, span };
}

/** Short phrases in the translation's own order. Each required term gets one to itself, where it can be put in. */
export function phrasesOf(
  words: readonly AlignedWord[],
  engine: string,
  whole: Span,
  required: readonly Requirement[],
  index: TermIndex,
): Slot[] {
  const places: TermPlace[] = [];
  for (const each of required)
    places.push(placeOf(words, each, index, (at) => !places.some(({ from, to }) => from <= at && at < to)));
  const others = (from: number, to: number): Slot[] => {
    const run = words.slice(from, to).map((word) => ({
      ...word,
      sources: word.sources.filter((source) => !required.some((span) => isWithin(span, source))),
    }));
    const near = run.find(({ sources }) => sources.length > 0)?.sources[0] ?? whole.start;
    return cutIntoSlots(run, engine, { start: near, end: near + 1 }).map((slot) =>
      required.some((span) => overlaps(span, slot)) ? { ...slot, supplied: true } : slot,
    );
  };
  const slots: Slot[] = [];
  let done = 0;
  for (const { from, to, span } of places.sort((a, b) => a.from - b.from || a.to - b.to)) {
    const term = rankedSlot(span.start, span.end, engine, [textOfWords(words.slice(from, to))]);
    slots.push(...others(done, Math.max(done, from)), { ...term, space: from < to ? words[from].space : undefined });
    done = Math.max(done, to);
  }
  slots.push(...others(done, words.length));
  // What follows a term that was put in at the start needs a space by the general rules.
  return slots.map((slot, at) =>
    at > 0 && slots[at - 1].options[0].text === '' && slot.space === '' ? { ...slot, space: undefined } : slot,
  );
}
