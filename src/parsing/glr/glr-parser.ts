import type { Adjustments } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Parse, ParserLimits } from '../chart-parser.ts';
import { adjustGrammar } from '../competition.ts';
import { pack } from '../forest.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { analysisOf, ofLexeme, unify, type Bindings, type Constituent } from '../unification.ts';
import { attributePenalty, type Judge } from './attribute-pruning.ts';
import { END, type LrTable } from './lr-table.ts';

export interface GlrLimits extends ParserLimits {
  /** Constituents built on, for one span. */
  rivals: number;
}

/** A node of the graph-structured stack. Each link is a constituent, with the nodes that lie under it. */
interface Vertex {
  state: number;
  links: Map<Constituent, Vertex[]>;
}

/** The stack nodes that a reduction has popped to, each with the probability of the best actions from there. */
type Frontier = Map<Vertex, number>;

/** The power of the tree's probability beside the penalty's. It is under 1 because few trees stand behind it. */
const PROBABILITY_WEIGHT = 0.5;

function raise<Key>(frontiers: Map<Key, Frontier>, key: Key, vertex: Vertex, probability: number): void {
  let frontier = frontiers.get(key);
  if (!frontier) frontiers.set(key, (frontier = new Map()));
  if (probability > (frontier.get(vertex) ?? 0)) frontier.set(vertex, probability);
}

/**
 * Tomita's generalised LR parser, over a lattice of words. All stacks share one forest, so an analysis that several
 * of them reach has the probability of the likeliest.
 */
export class GlrParser {
  private readonly adjusted = new WeakMap<Adjustments, GlrParser>();

  constructor(
    readonly grammar: Grammar,
    readonly table: LrTable,
    readonly limits: GlrLimits,
    readonly judge: Judge = attributePenalty,
  ) {}

  /** A parser of the same grammar as a user's preferences have changed it. */
  adjustedBy(adjustments: Adjustments | undefined): GlrParser {
    if (!adjustments) return this;
    const { grammar, table, limits, judge } = this;
    if (!this.adjusted.has(adjustments))
      this.adjusted.set(adjustments, new GlrParser(adjustGrammar(grammar, adjustments), table, limits, judge));
    return this.adjusted.get(adjustments)!;
  }

  /** A tree may begin and end at any of the `borders`. The phrases include those of the stacks that died. */
  parse(lexemes: readonly Lexeme[], borders: ReadonlySet<number>): Parse {
    return new GlrRun(this, lexemes, borders).run();
  }
}

class GlrRun {
  private readonly result: Parse = { phrases: [], work: 0, exhausted: false };
  /** The tops of the stacks, by position and state. */
  private readonly tops: Map<number, Vertex>[] = [];
  private readonly firstTerminals = new Map<Constituent, number>();
  private readonly words: Constituent[] = [];
  /** What ends at the present position, by length. */
  private agenda: Constituent[][] = [];

  constructor(
    private readonly parser: GlrParser,
    lexemes: readonly Lexeme[],
    private readonly borders: ReadonlySet<number>,
  ) {
    for (const lexeme of lexemes) {
      const [word, terminal] = [ofLexeme(lexeme, lexeme.probability), parser.table.terminal(lexeme)];
      if (terminal === undefined) continue;
      this.words.push(word);
      this.firstTerminals.set(word, terminal);
    }
    for (const at of borders) this.tops[at] = new Map([[0, { state: 0, links: new Map() }]]);
  }

  run(): Parse {
    const { beam = 0, rivals } = this.parser.limits;
    const [byStart, byEnd]: Constituent[][][] = [[], []];
    for (const word of this.words) {
      (byStart[word.start] ??= []).push(word);
      (byEnd[word.end] ??= []).push(word);
    }
    for (const [end, words = []] of byEnd.entries()) {
      const lookaheads = (byStart[end] ?? []).map((word) => this.firstTerminals.get(word)!);
      if (this.borders.has(end)) lookaheads.push(END);
      this.agenda = [];
      for (const word of words) (this.agenda[end - word.start] ??= []).push(word);
      // Shorter spans first, so that a constituent's analyses are known before it is built on.
      for (const [, sameSpan = []] of this.agenda.entries()) {
        const known = sameSpan.sort((a, b) => b.likelihood - a.likelihood).length;
        for (const [rank, found] of sameSpan.entries()) {
          const isPhrase = found.analyses.length > 0;
          if (isPhrase && rank < known && (rank >= rivals || found.likelihood < beam * sameSpan[0].likelihood))
            continue;
          if (isPhrase) this.result.phrases.push(found);
          this.push(found, lookaheads);
          if (this.result.exhausted) return this.result;
        }
      }
    }
    return this.result;
  }

  /** Shifts a word, or goes to the state after a phrase, on every stack that expects it. Then reduces. */
  private push(found: Constituent, lookaheads: readonly number[]): void {
    const { table, grammar } = this.parser;
    const { offsets, reductions, reduce, terminals } = table.arrays;
    const symbol = found.analyses.length > 0 ? table.symbol(found.category)! : this.firstTerminal(found);
    const tops = (this.tops[found.end] ??= new Map());
    const frontiers = new Map<number, Frontier>();
    for (const under of this.tops[found.start]?.values() ?? []) {
      const state = table.next(under.state, symbol);
      if (state === 0) continue;
      let top = tops.get(state);
      if (!top) tops.set(state, (top = { state, links: new Map() }));
      if (!top.links.get(found)?.push(under)) top.links.set(found, [under]);
      for (let at = offsets[state]; at < offsets[state + 1]; at++) {
        let probability = 0;
        for (const lookahead of lookaheads) probability = Math.max(probability, reduce[at * terminals + lookahead]);
        if (probability > 0) raise(frontiers, reductions[at], under, probability);
      }
    }
    for (const [rule, frontier] of frontiers) this.pop(grammar.rules[rule], [found], frontier, []);
  }

  /** Goes on with a reduction whose last `daughters` have been popped, the first of them not yet tested. */
  private pop(rule: Rule, daughters: readonly Constituent[], frontier: Frontier, known: Bindings): void {
    const { grammar, table, limits, judge } = this.parser;
    const place = rule.daughters.length - daughters.length;
    const length = daughters.at(-1)!.end - daughters[0].start;
    if (length > limits.longest || (this.result.exhausted ||= ++this.result.work > limits.budget)) return;
    const bindings = unify(rule.daughters[place], daughters[0], known);
    if (!bindings) return;
    if (place === 0) {
      const weight = judge(rule, daughters) * Math.max(...frontier.values()) ** PROBABILITY_WEIGHT;
      if (weight > 0)
        pack(grammar, analysisOf(rule, daughters, bindings, weight), (this.agenda[length] ??= []), limits.analyses);
      return;
    }
    // The shift of a phrase's first word is charged here, where the state that it was shifted in is known.
    const { shift, terminals } = table.arrays;
    const terminal = this.firstTerminal(daughters[0]);
    const earlier = new Map<Constituent, Frontier>();
    for (const [{ state, links }, after] of frontier) {
      const probability = after * shift[state * terminals + terminal];
      for (const [before, unders] of links) for (const under of unders) raise(earlier, before, under, probability);
    }
    for (const [before, unders] of earlier) this.pop(rule, [before, ...daughters], unders, bindings);
  }

  private firstTerminal(phrase: Constituent): number {
    let terminal = this.firstTerminals.get(phrase);
    if (terminal === undefined)
      this.firstTerminals.set(phrase, (terminal = this.firstTerminal(phrase.analyses[0].daughters[0])));
    return terminal;
  }
}
