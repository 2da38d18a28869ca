import type { Token } from '../text/tokens.ts';
import type { Lexeme } from './lexeme.ts';
import type { Rendering } from './rendering.ts';
import type { Weights } from './weights.ts';

/** Token positions, end exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** How an engine understood an edge, as text for the chart view. */
export interface Explanation {
  tree: string;
  frame: string;
  /** The tree's penalty, its predicate-argument structures and the patterns that fired, a line each. */
  transfer?: string;
}

/** One of the trees that a parsed edge packs. */
export interface EdgeParse {
  tree: string;
  /** A name for each use of a rule. */
  rules: string[];
  likelihood: number;
  render: () => Rendering;
}

export interface Edge extends Span {
  engine: string;
  /** The engine's own score, normalised: 1 is its best, 0 is known to be wrong. */
  quality: number;
  rendering: Rendering;
  /** Present if the edge is one word or fixed phrase that rules can build on. */
  lexeme?: Lexeme;
  explain?: () => Explanation;
  /** The likeliest first. */
  parses?: (most: number) => EdgeParse[];
  /** Engines whose words count as this edge's own, because it chose and inflected them. */
  credited?: readonly string[];
  /** An exact match, which not even a term may change. */
  final?: boolean;
  /** The edges of the cover that a reordering rule joined into this one. */
  parts?: readonly Edge[];
}

/** An edge whose rendering is made when first asked for, which is after the selectors have spoken. */
export class LazyEdge implements Edge {
  readonly start: number;
  readonly end: number;
  readonly engine: string;
  readonly quality: number;
  readonly lexeme?: Lexeme;
  readonly explain?: () => Explanation;
  readonly parses?: Edge['parses'];
  readonly credited?: readonly string[];
  private rendered?: Rendering;

  constructor(
    edge: Omit<Edge, 'rendering'>,
    private readonly render: () => Rendering,
  ) {
    this.start = edge.start;
    this.end = edge.end;
    this.engine = edge.engine;
    this.quality = edge.quality;
    this.lexeme = edge.lexeme;
    this.explain = edge.explain;
    this.parses = edge.parses;
    this.credited = edge.credited;
  }

  get rendering(): Rendering {
    return (this.rendered ??= this.render());
  }
}

export const LENGTH_FACTOR = 'length-factor';
export const levelName = (engine: string): string => `level:${engine}`;

/** The engine's level, times the quality, times the length. The paper's length factor is 1. */
export const edgeScore = (edge: Edge, weights: Weights): number =>
  weights.get(levelName(edge.engine)) * edge.quality * (edge.end - edge.start) ** weights.get(LENGTH_FACTOR);

export const STYLES = ['plain', 'polite'] as const;
export type Style = (typeof STYLES)[number];

/** What is added to the confidences of a grammar's rules, by their names. */
export type Adjustments = Readonly<Record<string, number>>;

/** What holds for a whole document. */
export interface Setting {
  /** The likeliest first. */
  domains?: readonly string[];
  style?: Style;
  adjustments?: Adjustments;
}

/** The candidate translations of one segment. */
export class Chart {
  /** The edges in the search. */
  edges: Edge[] = [];
  /** What selectors dropped. It still feeds the menus. */
  readonly dropped: Edge[] = [];
  /** The names of the micro-engines that have seen the whole segment. */
  readonly visitors = new Set<string>();
  private readonly notes = new Map<object, unknown>();

  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
    readonly setting?: Setting,
  ) {}

  get size(): number {
    return this.tokens.length;
  }

  /** Keeps what an engine has worked out for this segment. A WeakMap outside would make each chart outlive a collection. */
  note<Value>(key: object, compute: () => Value): Value {
    if (!this.notes.has(key)) this.notes.set(key, compute());
    return this.notes.get(key) as Value;
  }

  keepOnly(kept: readonly Edge[]): void {
    const keep = new Set(kept);
    for (const edge of this.edges) if (!keep.has(edge)) this.dropped.push(edge);
    this.edges = [...kept];
  }

  /** The source text of a span, as written. */
  source({ start, end }: Span): string {
    return this.text.slice(this.tokens[start].start, this.tokens[end - 1].end);
  }
}

/** Items by the position at which they start. */
export function byStart<Item extends Span>(size: number, items: readonly Item[]): Item[][] {
  const lists = Array.from({ length: size + 1 }, (): Item[] => []);
  for (const item of items) lists[item.start].push(item);
  return lists;
}
