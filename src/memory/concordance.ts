import type { TextRange } from '../text/change.ts';
import { StringTable } from '../text/string-table.ts';
import { tokenize, type Token } from '../text/tokens.ts';
import type { AlignmentArrays } from './aligner.ts';
import { unitCount, unitText, type CorpusArrays, type SideArrays, type Tokenizer } from './corpus.ts';
import { sourceOf, targetOf } from './links.ts';
import { wordsWithPrefix } from './vocabulary.ts';

export type Side = 'source' | 'target';

export interface ConcordanceHit {
  unit: number;
  marks: Record<Side, TextRange[]>;
}

/** A shorter word inside a phrase is meant whole: "de" is not the beginning of "desde". */
const SHORTEST_BEGINNING = 3;

/** The words `from`..`to` match a word of the query, and `whole` is that very word, or -1. */
interface Slot {
  from: number;
  to: number;
  whole: number;
}

function slotsOf(query: readonly Token[], side: SideArrays): Slot[] {
  const words = new StringTable(side.vocabulary);
  return query.map((token, i) => {
    const key = token.key || token.text;
    const whole = words.indexOf(key);
    const mayGoOn = key.length >= SHORTEST_BEGINNING || i === query.length - 1;
    return mayGoOn ? { ...wordsWithPrefix(words, key), whole } : { from: Math.max(0, whole), to: whole + 1, whole };
  });
}

/** Units with the whole words come first, and the latest first. One pass over word numbers is too quick to need an index. */
function findPhrase(side: SideArrays, slots: readonly Slot[], limit: number): { unit: number; places: number[] }[] {
  if (slots.length === 0 || slots.some(({ from, to }) => from >= to)) return [];
  const { tokens, starts } = side;
  const { from, to } = slots[0];
  const whole: { unit: number; places: number[] }[] = [];
  const begun: typeof whole = [];
  for (let unit = unitCount(side) - 1; unit >= 0 && whole.length < limit; unit--) {
    let places: number[] | undefined;
    let isWhole = false;
    for (let at = starts[unit], end = starts[unit + 1] - slots.length; at < end; at++) {
      if (tokens[at] < from || tokens[at] >= to) continue;
      let length = 1;
      while (
        length < slots.length &&
        tokens[at + length] >= slots[length].from &&
        tokens[at + length] < slots[length].to
      )
        length++;
      if (length < slots.length) continue;
      (places ??= []).push(at - starts[unit]);
      isWhole ||= isWholeAt(tokens, at, slots);
    }
    if (places && isWhole) whole.push({ unit, places });
    else if (places && begun.length < limit) begun.push({ unit, places });
  }
  return [...whole, ...begun].slice(0, limit);
}

const isWholeAt = (tokens: Uint32Array, at: number, slots: readonly Slot[]): boolean =>
  slots.every(({ whole }, i) => tokens[at + i] === whole);

/** Neighbouring tokens make one range. */
function rangesOf(tokens: readonly Token[], positions: ReadonlySet<number>): TextRange[] {
  const ranges: TextRange[] = [];
  tokens.forEach(({ start, end }, i) => {
    if (positions.has(i) && positions.has(i - 1)) ranges[ranges.length - 1].end = end;
    else if (positions.has(i)) ranges.push({ start, end });
  });
  return ranges;
}

/** Finds phrases in either side of a corpus, and marks the words that are aligned to them. */
export class Concordance {
  private readonly tokenizers: Record<Side, Tokenizer>;

  constructor(
    private readonly corpus: CorpusArrays,
    private readonly alignment: AlignmentArrays | undefined,
    tokenizeSource: Tokenizer,
  ) {
    this.tokenizers = { source: tokenizeSource, target: tokenize };
  }

  search(text: string, side: Side, limit: number): ConcordanceHit[] {
    const { corpus, alignment, tokenizers } = this;
    const slots = slotsOf(tokenizers[side](text), corpus[side]);
    return findPhrase(corpus[side], slots, limit).map(({ unit, places }) => {
      const marked = { source: new Set<number>(), target: new Set<number>() };
      for (const place of places) for (let i = 0; i < slots.length; i++) marked[side].add(place + i);
      for (const link of alignment?.links.subarray(alignment.offsets[unit], alignment.offsets[unit + 1]) ?? []) {
        if (side === 'source' && marked.source.has(sourceOf(link))) marked.target.add(targetOf(link));
        if (side === 'target' && marked.target.has(targetOf(link))) marked.source.add(sourceOf(link));
      }
      const marksOf = (which: Side): TextRange[] =>
        rangesOf(tokenizers[which](unitText(corpus[which], unit)), marked[which]);
      return { unit, marks: { source: marksOf('source'), target: marksOf('target') } };
    });
  }
}
