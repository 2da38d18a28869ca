/** Formatting or a placeholder inside a segment. Engines never see it. */
export interface Tag {
  /** Shared by the two halves of a pair. */
  id: string;
  kind: 'open' | 'close' | 'standalone';
  /** The UTF-16 index in the text before which the tag stands. */
  at: number;
}

/** The unit of translation: usually a sentence. */
export interface Segment {
  text: string;
  tags: readonly Tag[];
}

export const plainSegment = (text: string): Segment => ({ text, tags: [] });
