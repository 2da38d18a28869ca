import type { Tag } from '../text/segment.ts';

export interface Alternative {
  /** The exact, cased text that would replace the phrase; '' leaves it out. */
  text: string;
  engine: string;
}

/** A stretch of the draft with one menu. Offsets are UTF-16 indexes, ends exclusive. */
export interface Phrase {
  start: number;
  end: number;
  /** Phrases may be in another order than their source spans, and two may share one. */
  sourceStart: number;
  sourceEnd: number;
  engine: string;
  /** The score, in the walk, of the edge that the phrase came from. */
  score: number;
  /** The menu: best first, without the present text. */
  alternatives: Alternative[];
}

export interface Draft {
  text: string;
  tags: Tag[];
  /** In target order, never empty or overlapping. Punctuation that offers no choice is not a phrase. */
  phrases: Phrase[];
}
