import { isWord, type Token } from '../text/tokens.ts';

export const WORD = 0;
export const NUMBER = 1;
export const MARK = 2;
export type Kind = typeof WORD | typeof NUMBER | typeof MARK;

/** What it costs to insert or delete a token of each kind, in twentieths of a word. */
export const WEIGHTS = [20, 20, 5];
/** What it costs to replace a token by another of its kind. */
const REPLACEMENTS = [20, 5, 4];
export const INFLECTION = 8;
const CASE = 2;
/** Two forms of a word differ in at most this many last letters. */
export const LONGEST_ENDING = 3;
const FIRST_HANGUL = 0xac00;

export const kindOf = (key: string): Kind => (/^\d[\d.,:-]*$/.test(key) ? NUMBER : isWord(key) ? WORD : MARK);

export const replacementCost = (a: number, b: number): number => (a === b ? REPLACEMENTS[a] : WEIGHTS[WORD]);

/** How many first letters two forms must share, given their longer ending. A Hangul syllable holds several. */
export const leastStem = (key: string, ending: number): number =>
  key.charCodeAt(0) >= FIRST_HANGUL ? Math.max(2, ending) : ending + 2;

/** Whether two different keys look like forms of one word: "cat" and "cats". */
export function areInflections(a: string, b: string): boolean {
  let shared = 0;
  while (shared < a.length && a.charCodeAt(shared) === b.charCodeAt(shared)) shared++;
  const ending = Math.max(a.length, b.length) - shared;
  return ending <= LONGEST_ENDING && shared >= leastStem(a, ending);
}

export const percentOf = (distance: number, weight: number): number =>
  distance === 0 ? 100 : Math.max(0, Math.floor((100 * (weight - distance)) / weight));

/** Edit distance from a fixed list of tokens to another, which is given a token at a time. */
export class EditDistance {
  private readonly row: Int32Array;

  constructor(private readonly weights: Uint8Array) {
    this.row = new Int32Array(weights.length + 1);
    this.reset();
  }

  get distance(): number {
    return this.row[this.weights.length];
  }

  reset(): void {
    const { row, weights } = this;
    row[0] = 0;
    for (let i = 0; i < weights.length; i++) row[i + 1] = row[i] + weights[i];
  }

  /** `costs` are those of putting this token in the place of each fixed one. */
  add(weight: number, costs: Uint8Array): void {
    const { row, weights } = this;
    let diagonal = row[0];
    let left = (row[0] += weight);
    for (let i = 0; i < weights.length; i++) {
      const above = row[i + 1];
      row[i + 1] = left = Math.min(diagonal + costs[i], above + weight, left + weights[i]);
      diagonal = above;
    }
  }
}

/**
 * How alike two texts are, from 0 to 100: the edit distance between their tokens over the length of the longer.
 * Only the same tokens, spelt alike, get 100.
 */
export function matchPercent(a: readonly Token[], b: readonly Token[]): number {
  const kinds = a.map(({ key }) => kindOf(key));
  const weights = Uint8Array.from(kinds, (kind) => WEIGHTS[kind]);
  const edits = new EditDistance(weights);
  const costs = new Uint8Array(a.length);
  const ownWeight = edits.distance;
  let otherWeight = 0;
  for (const { key, text } of b) {
    const kind = kindOf(key);
    for (let i = 0; i < a.length; i++) {
      if (a[i].key === key) costs[i] = a[i].text === text ? 0 : CASE;
      else if (kind === WORD && kinds[i] === WORD && areInflections(a[i].key, key)) costs[i] = INFLECTION;
      else costs[i] = replacementCost(kinds[i], kind);
    }
    edits.add(WEIGHTS[kind], costs);
    otherWeight += WEIGHTS[kind];
  }
  return percentOf(edits.distance, Math.max(ownWeight, otherWeight));
}
