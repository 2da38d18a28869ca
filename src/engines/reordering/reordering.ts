import type { Chart, Edge } from '../../chart/chart.ts';
import type { Grammar, Rule } from '../../parsing/grammar.ts';
import { ofAnalysis, ofLexeme, unify, type Analysis, type Bindings } from '../../parsing/unification.ts';
import { Generation } from '../knowledge/generation.ts';
import { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';

function match(rule: Rule, cover: readonly Edge[], at: number): Analysis | undefined {
  const daughters = cover.slice(at, at + rule.daughters.length).flatMap(({ lexeme }) => (lexeme ? ofLexeme(lexeme) : []));
  if (daughters.length < rule.daughters.length) return undefined;
  let bindings: Bindings | undefined = [];
  for (const [i, daughter] of rule.daughters.entries()) {
    bindings = daughter.categories.includes(daughters[i].category) ? unify(daughter, daughters[i], bindings) : undefined;
    if (!bindings) return undefined;
  }
  return { rule, daughters, bindings, confidence: 1 };
}

/** Rearranges neighbouring words of a cover after the walk. From left to right, the first rule that matches applies. */
export function reorder(grammar: Grammar, transfer: Transfer, chart: Chart, cover: readonly Edge[]): Edge[] {
  const generation = new Generation(grammar, transfer, Context.of(chart));
  const edges: Edge[] = [];
  for (let at = 0; at < cover.length; ) {
    let analysis: Analysis | undefined;
    for (const rule of grammar.rules) analysis ??= match(rule, cover, at);
    if (analysis) {
      const phrase = ofAnalysis(grammar, analysis);
      const { start, end } = phrase;
      const parts = cover.slice(at, at + analysis.daughters.length);
      edges.push({ start, end, engine: phrase.head.engine, quality: 1, rendering: generation.render(phrase), parts });
    } else edges.push(cover[at]);
    at += analysis?.daughters.length ?? 1;
  }
  return edges;
}
