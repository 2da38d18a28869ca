import { edgeScore, type Chart, type Span } from '../chart/chart.ts';
import type { Alternative, Draft, Phrase } from '../chart/draft.ts';
import { placeTags } from '../chart/tag-placement.ts';
import type { Tag } from '../text/segment.ts';
import { joinWords } from '../text/spacing.ts';
import { isWord } from '../text/tokens.ts';
import type { Decoder, Piece } from './decoder.ts';
import { Menus, type Candidate } from './menus.ts';
import { write, type Liaison } from './writing.ts';

const MENU_LENGTH = 15;
/** How many of a left-out word's translations the next phrase offers to bring back. */
const RESTORED = 2;

export const roundScore = (score: number): number => Math.round(score * 100) / 100;

function distinct(candidates: readonly Candidate[], present: string, dress: (text: string) => string): Alternative[] {
  const seen = new Set([present]);
  const menu: Alternative[] = [];
  for (const { text: plain, engine } of candidates) {
    const text = dress(plain);
    if (!seen.has(text)) menu.push({ text, engine });
    if (seen.add(text).size > MENU_LENGTH) break;
  }
  return menu;
}

export interface Composition {
  liaison?: Liaison;
  /** False leaves the menus empty. */
  menus?: boolean;
  /** Whether a text must not be offered for a span. */
  forbids?: (span: Span, text: string) => boolean;
}

/** The draft that the chosen pieces make: text, phrases with their menus, and tags. */
export function composeDraft(
  chart: Chart,
  tags: readonly Tag[],
  pieces: readonly Piece[],
  decoder: Decoder,
  { liaison, menus: withMenus = true, forbids }: Composition = {},
): Draft {
  const { text, written } = write(chart, pieces, liaison);
  const menus = withMenus && new Menus(chart, pieces, decoder, liaison);
  const placed: Phrase[] = [];
  const phrases: Phrase[] = [];
  pieces.forEach(({ slot, option, edge }, index) => {
    const { start, end, dress } = written[index];
    if (start === end) return;
    const phrase: Phrase = {
      start,
      end,
      sourceStart: chart.tokens[slot.start].start,
      sourceEnd: chart.tokens[slot.end - 1].end,
      engine: edge.credited?.includes(option.engine) ? edge.engine : option.engine,
      score: roundScore(edgeScore(edge.parts?.findLast((part) => part.start < slot.end) ?? edge, decoder.weights)),
      alternatives: [],
    };
    placed.push(phrase);
    if (!isWord(option.text)) return;
    phrases.push(phrase);
    if (!menus) return;
    const candidates = menus.candidates(index);
    // A word that was left out has no phrase, so its neighbour's menu brings it back.
    if (pieces[index - 1]?.option.text === '') {
      const words = menus.candidates(index - 1).filter((candidate) => isWord(candidate.text));
      for (const word of words.slice(0, RESTORED)) {
        const restored = joinWords([liaison?.(word.text, option.text) ?? word.text, option.text]);
        const rank = candidates.findIndex((candidate) => candidate.score < word.score);
        candidates.splice(rank < 0 ? candidates.length : rank, 0, { ...word, text: restored });
      }
    }
    phrase.alternatives = distinct(
      candidates.filter((candidate) => !forbids?.(slot, candidate.text)),
      text.slice(start, end),
      dress,
    );
  });
  return { text, tags: placeTags(tags, placed, text.length), phrases };
}
