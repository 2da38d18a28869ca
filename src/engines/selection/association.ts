/** How often two words stand near each other in a text, and how often chance alone would put them so. */
export interface Meetings {
  seen: number;
  expected: number;
}

/** What one monolingual text says about pairs of words, in either order. */
export interface Cooccurrences {
  meetings(a: string, b: string): Meetings;
}

/** Added to both counts, or one meeting of two rare words would outweigh all others. */
const SMOOTHING = 1;

/** `reach` is how far apart the words may be, on either side. */
export const expectedMeetings = (a: number, b: number, total: number, reach: number): number =>
  total > 0 ? (2 * reach * a * b) / total : 0;

export const bitsOf = ({ seen, expected }: Meetings): number => Math.log2((seen + SMOOTHING) / (expected + SMOOTHING));

/** Church and Hanks's measure in bits, over several texts as one. It is 0 for words that none of them has. */
export function mutualInformation(texts: readonly Cooccurrences[], a: string, b: string): number {
  const sum = { seen: 0, expected: 0 };
  for (const text of texts) {
    const { seen, expected } = text.meetings(a, b);
    sum.seen += seen;
    sum.expected += expected;
  }
  return bitsOf(sum);
}
