import type { Adjustments } from '../chart/chart.ts';
import type { Lexeme } from '../chart/lexeme.ts';
import { adjustGrammar } from './competition.ts';
import { pack } from './forest.ts';
import type { Grammar, Rule } from './grammar.ts';
import { analysisOf, ofLexeme, unify, type Bindings, type Constituent } from './unification.ts';

export interface ParserLimits {
  /** Unifications tried for one segment. Counting work, not time, makes results the same on every machine. */
  budget: number;
  /** Tokens in a phrase. */
  longest: number;
  /** Analyses packed into one constituent. */
  analyses: number;
  /** With this, words count by their probabilities, and what has less than this share of its span's best is dropped. */
  beam?: number;
}

export interface Parse {
  /** Every phrase found; the words are not among them. */
  phrases: Constituent[];
  work: number;
  /** The budget ran out, and the rest of the segment was not parsed. */
  exhausted: boolean;
}

/** A rule whose first daughters have been found. */
interface ActiveEdge {
  rule: Rule;
  daughters: readonly Constituent[];
  bindings: Bindings;
}

function append<Item>(lists: Map<string, Item[]>, keys: readonly string[], item: Item): void {
  for (const key of keys) {
    const list = lists.get(key);
    if (list) list.push(item);
    else lists.set(key, [item]);
  }
}

/** A bottom-up chart parser with unification. It packs analyses that no later rule could tell apart. */
export class ChartParser {
  private readonly byFirstDaughter = new Map<string, ActiveEdge[]>();
  private readonly adjusted = new WeakMap<Adjustments, ChartParser>();

  constructor(
    readonly grammar: Grammar,
    private readonly limits: ParserLimits,
  ) {
    for (const rule of grammar.rules)
      append(this.byFirstDaughter, rule.daughters[0].categories, { rule, daughters: [], bindings: [] });
  }

  get weighsWords(): boolean {
    return this.limits.beam !== undefined;
  }

  /** A parser of the same grammar as a user's preferences have changed it. */
  adjustedBy(adjustments: Adjustments | undefined): ChartParser {
    if (!adjustments) return this;
    if (!this.adjusted.has(adjustments))
      this.adjusted.set(adjustments, new ChartParser(adjustGrammar(this.grammar, adjustments), this.limits));
    return this.adjusted.get(adjustments)!;
  }

  parse(lexemes: readonly Lexeme[]): Parse {
    const { budget, longest, analyses, beam = 0 } = this.limits;
    const result: Parse = { phrases: [], work: 0, exhausted: false };
    /** By the position at which they end, and the category that they need next. */
    const waiting: Map<string, ActiveEdge[]>[] = [];
    const byEnd: Lexeme[][] = [];
    for (const lexeme of lexemes) (byEnd[lexeme.end] ??= []).push(lexeme);

    for (let end = 1; end < byEnd.length; end++) {
      waiting[end] = new Map();
      // Shorter spans first, so that a constituent's analyses are known before it is built on.
      const byLength: Constituent[][] = [];
      for (const lexeme of byEnd[end] ?? [])
        (byLength[end - lexeme.start] ??= []).push(ofLexeme(lexeme, beam ? lexeme.probability : 1));
      for (let length = 1; length < byLength.length; length++) {
        const sameSpan = byLength[length] ?? [];
        const least = beam && beam * Math.max(0, ...sameSpan.map(({ likelihood }) => likelihood));
        for (const found of sameSpan) {
          if (found.likelihood < least) continue;
          if (found.analyses.length > 0) result.phrases.push(found);
          for (const edges of [this.byFirstDaughter.get(found.category), waiting[found.start]?.get(found.category)]) {
            for (const { rule, daughters: earlier, bindings: known } of edges ?? []) {
              const start = earlier.length > 0 ? earlier[0].start : found.start;
              if (end - start > longest) continue;
              if (++result.work > budget) return { ...result, exhausted: true };
              const bindings = unify(rule.daughters[earlier.length], found, known);
              if (!bindings) continue;
              const daughters = [...earlier, found];
              if (daughters.length < rule.daughters.length) {
                append(waiting[end], rule.daughters[daughters.length].categories, { rule, daughters, bindings });
              } else {
                pack(this.grammar, analysisOf(rule, daughters, bindings), (byLength[end - start] ??= []), analyses);
              }
            }
          }
        }
      }
    }
    return result;
  }
}
