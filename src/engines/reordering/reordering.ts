import { byStart, type Chart, type Edge } from '../../chart/chart.ts';
import type { Grammar, Rule } from '../../parsing/grammar.ts';
import {
  ofAnalysis,
  ofLexeme,
  unify,
  type Analysis,
  type Bindings,
  type Constituent,
} from '../../parsing/unification.ts';
import { Generation } from '../knowledge/generation.ts';
import { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';

/** The walk cannot tell the readings of a word apart, so a rule may take any that is this likely. */
const LIKELY = 0.3;

function match(rule: Rule, words: readonly Constituent[][], at: number): Analysis | undefined {
  const daughters: Constituent[] = [];
  let bindings: Bindings = [];
  for (const [i, daughter] of rule.daughters.entries()) {
    const word = words[at + i]?.find(
      (reading) => daughter.categories.includes(reading.category) && unify(daughter, reading, bindings),
    );
    if (!word) return undefined;
    bindings = unify(daughter, word, bindings)!;
    daughters.push(word);
  }
  return { rule, daughters, bindings, weight: 1, confidence: 1, likelihood: 1 };
}

/** Rearranges neighbouring words of a cover after the walk. From left to right, the first rule that matches applies. */
export function reorder(grammar: Grammar, transfer: Transfer, chart: Chart, cover: readonly Edge[]): Edge[] {
  const generation = new Generation(grammar, transfer, Context.of(chart));
  const starting = byStart(chart.size, chart.edges);
  const words = cover.map((chosen) => {
    const isRival = ({ end, engine, lexeme }: Edge): boolean =>
      end === chosen.end && engine === chosen.engine && (lexeme?.probability ?? 0) >= LIKELY;
    return [chosen, ...starting[chosen.start].filter(isRival)].flatMap(({ lexeme }) =>
      lexeme ? ofLexeme(lexeme) : [],
    );
  });
  const edges: Edge[] = [];
  for (let at = 0; at < cover.length;) {
    let analysis: Analysis | undefined;
    for (const rule of grammar.rules) analysis ??= match(rule, words, at);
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
