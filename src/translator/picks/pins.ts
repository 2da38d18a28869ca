import { Chart, overlaps } from '../../chart/chart.ts';
import { mendEdge, mender } from '../../chart/mending.ts';
import type { Slot } from '../../chart/rendering.ts';
import { chartWalk } from '../../chart/walk.ts';
import type { System } from '../../pairs/pair.ts';
import { splitBound } from '../../search/bound-pieces.ts';
import { piecesOf, type Piece } from '../../search/decoder.ts';
import { Menus, type Candidate } from '../../search/menus.ts';
import type { Liaison } from '../../search/writing.ts';
import { decode, type Run } from '../run.ts';
import type { Pick } from '../types.ts';

/** The piece that a pick was made in and, if an edge offers its text, that candidate. A subject shares its verb's span. */
export function locate(
  { tokens }: Chart,
  pieces: readonly Piece[],
  menus: Menus,
  pick: Pick,
  liaison?: Liaison,
): { index: number; candidate?: Candidate } | undefined {
  // Capitals and liaison belong to the place, not to the choice.
  const bound = liaison?.bound;
  const bare = (text: string): string =>
    bound
      ? (bound.mark(bound.attach('', text)) ?? bound.attach('', text)).replace(/^[ -]/, '').toLowerCase()
      : (liaison?.(text.toLowerCase(), text) ?? text.toLowerCase());
  const found = pieces.flatMap(({ slot }, index) =>
    tokens[slot.start].start === pick.sourceStart && tokens[slot.end - 1].end === pick.sourceEnd
      ? { index, candidate: menus.candidates(index).find(({ text }) => bare(text) === bare(pick.text)) }
      : [],
  );
  const offered = found.find(({ candidate }) => candidate);
  // A particle shares its noun's span, and is no translation of the noun.
  if (!offered && bound?.mark(pick.text))
    return found.findLast(({ index }) => bound.isMarked(pieces[index].option.text));
  return offered ?? found.find(({ index }) => !pieces[index].slot.supplied);
}

/** Walks the chart again with each pick as the only translation of its words. */
export function rewalk(
  system: System,
  { chart, decoder, derivation }: Run,
  picks: readonly Pick[],
  liaison?: Liaison,
): Run | undefined {
  const pieces = piecesOf(derivation);
  const menus = new Menus(chart, pieces, decoder, liaison);
  const pins: Slot[] = [];
  for (const pick of picks) {
    const found = locate(chart, pieces, menus, pick, liaison);
    const start = chart.tokens.findIndex((token) => token.start === pick.sourceStart);
    const end = chart.tokens.findIndex((token) => token.end === pick.sourceEnd) + 1;
    if (start < 0 || end <= start) return undefined;
    const marked = liaison?.bound?.mark(pick.text);
    // A stem and its particle that are one slot of the chart cannot be pinned apart.
    if (found ? splitBound([pieces[found.index]], liaison?.bound).length > 1 : marked) return undefined;
    const { text, engine } = found?.candidate ?? { text: marked ?? pick.text.trimStart(), engine: 'variants' };
    const supplied = found && pieces[found.index].slot.supplied;
    pins.push({
      kind: 'slot',
      start,
      end,
      cues: [],
      options: [{ text, engine, features: [], keys: [text] }],
      supplied,
    });
  }
  const mend = mender((slot) => {
    const pin = pins.find((other) => overlaps(other, slot) && !other.supplied === !slot.supplied);
    if (!pin) return slot;
    const isSame = pin.start === slot.start && pin.end === slot.end;
    if (slot.supplied) return isSame && slot.options.some(({ text }) => text === pin.options[0].text) ? pin : slot;
    return isSame ? { ...pin, space: slot.space, features: slot.features } : undefined;
  });
  const pinned = new Chart(chart.text, chart.tokens, chart.setting);
  // A fail-soft edge stands only for a walk, which is about to be made again.
  const edges = chart.edges.flatMap((edge) => edge.parts ?? edge);
  pinned.edges = edges;
  pinned.dropped.push(...chart.dropped);
  const own = pins
    .filter(({ supplied }) => !supplied)
    .map((pin) => ({ start: pin.start, end: pin.end, engine: pin.options[0].engine, quality: 1, rendering: pin }));
  pinned.keepOnly([
    ...edges.flatMap((edge) => (pins.some((pin) => overlaps(pin, edge)) ? mendEdge(edge, mend) : edge)),
    ...own,
  ]);
  // After an early stop, the pins may have undone the only edge.
  if (!chartWalk(chart.size, pinned.edges, () => 0)) return undefined;
  const result = decode(system, pinned);
  const chosen = new Set(piecesOf(result.derivation).map(({ option }) => option));
  return pins.every(({ options }) => chosen.has(options[0])) ? result : undefined;
}
