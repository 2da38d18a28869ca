/** The short brackets and quotations of a paragraph. */
export interface Asides {
  /** For each index inside one, a 1: no sentence ends there. */
  inside: Uint8Array;
  /** The start of each, by its end. */
  openings: Map<number, number>;
}

const BRACKETS = ['()', '[]', '（）', '《》', '〈〉', '【】', '〔〕', '「」', '｢｣', '『』'];
const MARKS = /[\p{Ps}\p{Pe}\p{Pi}\p{Pf}]/gu;
// A longer one is a passage with sentences of its own, or two stray marks.
const LONGEST_BRACKET = 200;
const LONGEST_QUOTATION = 30;

export function findAsides(text: string, quotationMarks: readonly string[] = []): Asides {
  const inside = new Uint8Array(text.length + 1);
  const openings = new Map<number, number>();
  const opened = new Map<string, number>();
  const pairs = [...BRACKETS, ...quotationMarks];
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    const pair = pairs.find((marks) => marks.includes(mark));
    if (!pair) continue;
    if (pair.startsWith(mark)) {
      opened.set(pair, index);
      continue;
    }
    const start = opened.get(pair) ?? -Infinity;
    opened.delete(pair);
    if (index - start > (quotationMarks.includes(pair) ? LONGEST_QUOTATION : LONGEST_BRACKET)) continue;
    inside.fill(1, start + 1, index + 1);
    openings.set(index + 1, start);
  }
  return { inside, openings };
}
