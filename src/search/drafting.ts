import { edgeScore, type Chart, type Span } from '../chart/chart.ts';
import type { Alternative, Draft, Phrase } from '../chart/draft.ts';
import { placeTags } from '../chart/tag-placement.ts';
import { keepVerbatim } from '../chart/verbatim.ts';
import type { Tag } from '../text/segment.ts';
import { isWord } from '../text/tokens.ts';
import { splitBound } from './bound-pieces.ts';
import type { Decoder, Piece } from './decoder.ts';
import { menuItems, type Wording } from './menu-items.ts';
import { Menus } from './menus.ts';
import { write } from './writing.ts';

const MENU_LENGTH = 15;

export const roundScore = (score: number): number => Math.round(score * 100) / 100;

function distinct(candidates: readonly Alternative[], present: string, dress: (text: string) => string): Alternative[] {
  const seen = new Set([present]);
  const menu: Alternative[] = [];
  for (const { text: plain, engine } of candidates) {
    const text = dress(plain);
    if (!seen.has(text)) menu.push({ text, engine });
    if (seen.add(text).size > MENU_LENGTH) break;
  }
  return menu;
}

export interface Composition extends Wording {
  /** False leaves the menus empty. */
  menus?: boolean;
  /** Whether a text must not be offered for a span. */
  forbids?: (span: Span, text: string) => boolean;
}

/** The draft that the chosen pieces make: text, phrases with their menus, and tags. */
export function composeDraft(
  chart: Chart,
  tags: readonly Tag[],
  chosen: readonly Piece[],
  decoder: Decoder,
  composition: Composition = {},
): Draft {
  const { liaison, menus: withMenus = true, forbids } = composition;
  const pieces = splitBound(chosen, liaison?.bound);
  const { text, written } = write(chart, pieces, liaison);
  const menus = withMenus && new Menus(chart, pieces, decoder, liaison);
  const placed: Phrase[] = [];
  const worded = new Set<Phrase>();
  const particles = new Set<Phrase>();
  pieces.forEach(({ slot, option, edge }, index) => {
    const { start, end, attached, dress } = written[index];
    if (start === end) return;
    const own = edge.parts?.findLast((part) => part.start < slot.end) ?? edge;
    const phrase: Phrase = {
      start,
      end,
      sourceStart: chart.tokens[slot.start].start,
      sourceEnd: chart.tokens[slot.end - 1].end,
      engine: own.credited?.includes(option.engine) ? own.engine : option.engine,
      score: roundScore(edgeScore(own, decoder.weights)),
      alternatives: [],
    };
    placed.push(phrase);
    if (attached && liaison?.bound?.rivals(option.text).length) particles.add(phrase);
    if (!isWord(option.text)) return;
    worded.add(phrase);
    if (!menus) return;
    const items = menuItems(menus, pieces, index, composition).filter((item) => !forbids?.(slot, item.text));
    phrase.alternatives = distinct(items, text.slice(start, end), dress);
  });
  const isExact = pieces.some(({ edge }) => edge.final);
  const kept = keepVerbatim(chart.text, { text, phrases: placed }, isExact);
  const phrases = kept.phrases.filter(({ start, end }, index) => start < end && worded.has(placed[index]));
  const enclosable = kept.phrases.filter((_, index) => !particles.has(placed[index]));
  return { text: kept.text, tags: placeTags({ text: chart.text, tags }, { ...kept, enclosable }), phrases };
}
