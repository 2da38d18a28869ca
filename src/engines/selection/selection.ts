// Algorithm 2 of the chunk-based hybrid: lexical selection by mutual information.
import type { Chart, Edge } from '../../chart/chart.ts';
import type { Entry, Lexeme } from '../../chart/lexeme.ts';
import type { Selector } from '../../chart/pipeline.ts';
import type { Memory } from '../../memory/index.ts';
import { chosenWords } from '../chunks/chunks.ts';
import { type Cooccurrences, mutualInformation } from './association.ts';
import { memoryCounts } from './memory-counts.ts';
import { REACH } from './pair-counts.ts';

export const LEXICAL_SELECTION = 'lexical selection';

/** The senses of other words are the grammar's business. */
export const CONTENT = new Set(['noun', 'verb', 'adj', 'adv']);
/** Senses with less mutual information than this fix nothing. */
const LEAST_BITS = 1;
/** In bits, for each place down the list of senses. Mutual information alone favours rare words. */
const HANDICAP = 1;

/** Monolingual texts in the two languages. */
export type Statistics = Record<'source' | 'target', readonly Cooccurrences[]>;

/** By the rank of the winner. Transfer remembers its inflections by entry, so each order is made once. */
const reordered = new WeakMap<Entry, Entry[]>();

/** The winner comes first and counts as the commonest. The losers stay, for the search and the menu. */
export function withFirst(entry: Entry, rank: number): Entry {
  if (rank === 0) return entry;
  if (!reordered.has(entry)) reordered.set(entry, []);
  const { senses } = entry;
  const order = [senses[rank], ...senses.filter((_, at) => at !== rank)];
  return (reordered.get(entry)![rank] ??= {
    ...entry,
    senses: order.map((sense, at) => ({ ...sense, count: senses[at].count })),
  });
}

/** The ranks of the senses still open to a word. One with a condition is chosen by that. */
export function candidates({ entry: { senses }, decidedBy }: Lexeme): number[] {
  const open = decidedBy ? senses.slice(0, 1) : senses;
  return open.flatMap(({ text, condition }, rank) => (text && !condition ? rank : []));
}

/** Puts first the sense of each chosen word that goes best with its neighbours'. It drops no edge. */
export class LexicalSelection implements Selector {
  readonly name = LEXICAL_SELECTION;

  constructor(private readonly statistics: Statistics) {}

  /** The same step, which also reads each side of the memories. */
  withMemories(memories: readonly Memory[]): LexicalSelection {
    const counts = memories.flatMap(({ base }) => (base ? memoryCounts(base) : []));
    return new LexicalSelection({
      source: [...this.statistics.source, ...counts.map(({ source }) => source)],
      target: [...this.statistics.target, ...counts.map(({ target }) => target)],
    });
  }

  select(chart: Chart): Edge[] {
    for (const [a, b] of this.sourcePairs(chart)) if (!a.decidedBy || !b.decidedBy) this.fixSenses(chart, a, b);
    return chart.edges;
  }

  /** The content words that meet within a clause, in descending mutual information, and then the nearest first. */
  private sourcePairs(chart: Chart): [Lexeme, Lexeme][] {
    const words = chosenWords(chart);
    const pairs: { a: Lexeme; b: Lexeme; bits: number }[] = [];
    words.forEach((a, at) => {
      if (!CONTENT.has(a.category)) return;
      for (const b of words.slice(at + 1, at + 1 + REACH)) {
        if (b.category === 'punct') break;
        if (!CONTENT.has(b.category)) continue;
        pairs.push({ a, b, bits: mutualInformation(this.statistics.source, chart.source(a), chart.source(b)) });
      }
    });
    return pairs
      .sort((x, y) => y.bits - x.bits || x.b.start - x.a.start - (y.b.start - y.a.start))
      .map(({ a, b }) => [a, b]);
  }

  private fixSenses(chart: Chart, a: Lexeme, b: Lexeme): void {
    let best: { ranks: number[]; score: number; reason: string } | undefined;
    for (const p of candidates(a)) {
      for (const q of candidates(b)) {
        const [first, second] = [a.entry.senses[p].text, b.entry.senses[q].text];
        const bits = mutualInformation(this.statistics.target, first, second);
        const score = bits - HANDICAP * (p + q);
        if (score < LEAST_BITS || (best && score <= best.score)) continue;
        const reason = `${chart.source(a)} + ${chart.source(b)} → ${first} + ${second} (${bits.toFixed(1)} bits)`;
        best = { ranks: [p, q], score, reason };
      }
    }
    if (!best) return;
    for (const [at, word] of [a, b].entries()) {
      word.entry = withFirst(word.entry, best.ranks[at]);
      word.decidedBy ??= best.reason;
    }
  }
}
