import { byStart, levelName, type Chart, type Edge, type Span } from '../../chart/chart.ts';
import { SOURCE } from '../../chart/pipeline.ts';
import { choice, rankedSlot, sequence, type Rendering } from '../../chart/rendering.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import { boundSlot, cutBound } from '../../search/bound-pieces.ts';
import { differences } from '../../text/difference.ts';
import { cutIntoSlots, type AlignedWord } from './aligned-text.ts';

/** All the ways in which the chart's edges cover a span. Their levels count as they would in the walk. */
export function covers(chart: Chart, edges: readonly Edge[], { start, end }: Span): Rendering {
  const starting = byStart(
    chart.size,
    edges.filter((edge) => edge.start >= start && edge.end <= end && edge.quality > 0),
  );
  const tails: Rendering[] = [];
  for (let at = end - 1; at >= start; at--) {
    const kept = {
      end: at + 1,
      engine: SOURCE,
      quality: 1,
      rendering: rankedSlot(at, at + 1, SOURCE, [chart.tokens[at].text]),
    };
    const firsts = starting[at].some((edge) => edge.end === at + 1) ? starting[at] : [...starting[at], kept];
    tails[at] = choice(
      firsts.map((edge) =>
        sequence(edge.end < end ? [edge.rendering, tails[edge.end]] : [edge.rendering], [
          [levelName(edge.engine), edge.quality * (edge.end - at)],
        ]),
      ),
    );
  }
  return tails[start];
}

type Difference = ReturnType<typeof differences>[number];

/** Where a token is a character, two words that differ may share one. The difference is widened to the whole word. */
function toWholeWords({ edges }: Chart, changes: readonly Difference[]): Difference[] {
  const words = edges.filter(({ lexeme }) => lexeme?.chosen);
  const around = (position: number): Span =>
    words.find(({ start, end }) => start < position && position < end) ?? { start: position, end: position };
  const widened: Difference[] = [];
  for (const { start, end, otherStart, otherEnd } of changes) {
    const [before, after] = [otherStart - around(otherStart).start, around(otherEnd).end - otherEnd];
    const next = {
      start: start - before,
      end: end + after,
      otherStart: otherStart - before,
      otherEnd: otherEnd + after,
    };
    const last = widened.at(-1);
    if (last && next.otherStart < last.otherEnd) Object.assign(last, { end: next.end, otherEnd: next.otherEnd });
    else widened.push(next);
  }
  return widened;
}

/**
 * The translation of a similar sentence, mended for this one. Target words that translate only what differs
 * are taken out, and `translate` gives what goes in their place. `keys` are the tokens of the similar sentence.
 */
export function repair(
  chart: Chart,
  keys: readonly string[],
  words: readonly AlignedWord[],
  engine: string,
  translate: (span: Span) => Rendering,
  bound?: BoundForms,
): Rendering[] {
  const changes = toWholeWords(
    chart,
    differences(
      keys,
      chart.tokens.map(({ key }) => key),
    ),
  );
  const changeAt = (source: number) => changes.find(({ start, end }) => start <= source && source < end);
  const shifted = (source: number): number => {
    const before = changes.findLast(({ end }) => end <= source);
    return before ? source - before.end + before.otherEnd : source;
  };
  const isGone = words.map(({ sources }) => sources.length > 0 && sources.every(changeAt));
  // A word without a link goes if those on both sides of it do.
  words.forEach(({ sources }, j) => (isGone[j] ||= sources.length === 0 && isGone[j - 1] && isGone[j + 1]));

  const insertions = words.map((): Span[] => []).concat([[]]);
  for (const change of changes) {
    if (change.otherStart === change.otherEnd) continue;
    const replaced = words.findIndex(
      ({ sources }, j) => isGone[j] && sources.some((source) => changeAt(source) === change),
    );
    const next = words.findIndex(({ sources }) => sources.includes(change.end));
    const previous = words.findLastIndex(({ sources }) => sources.includes(change.start - 1));
    const edge = change.start === 0 ? 0 : change.end === keys.length ? words.length : -1;
    // Where the alignment gives no place, the translator sees the marked difference and mends it.
    const at = [replaced, next, previous < 0 ? -1 : previous + 1, change.start === change.end ? edge : -1].find(
      (place) => place >= 0,
    );
    if (at !== undefined) insertions[at].push({ start: change.otherStart, end: change.otherEnd });
  }

  const parts: Rendering[] = [];
  let run: AlignedWord[] = [];
  const closeRun = (): void => {
    const slots = cutIntoSlots(run, engine, { start: 0, end: chart.size });
    // After a mended place the general rules decide the spacing and the capital.
    if (slots.length > 0 && (parts.length > 0 || isGone[0])) slots[0] = { ...slots[0], space: undefined };
    parts.push(...slots);
    run = [];
  };
  insertions.forEach((spans, j) => {
    if (spans.length > 0 || isGone[j] || j === words.length) closeRun();
    parts.push(...spans.map(translate));
    // The new words take over the particle of those that they replace.
    if (bound && spans.length > 0 && isGone[j]) {
      let last = j;
      while (isGone[last + 1] && insertions[last + 1].length === 0) last++;
      const [, form] = cutBound(words[last].text, bound);
      if (form) parts.push(boundSlot(spans.at(-1)!, engine, form));
    }
    if (j < words.length && !isGone[j])
      run.push({ ...words[j], sources: words[j].sources.filter((source) => !changeAt(source)).map(shifted) });
  });
  return parts;
}
