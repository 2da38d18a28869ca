import { LazyEdge, type Chart, type Edge, type EdgeParse, type Span } from '../../chart/chart.ts';
import type { Lexeme, Traits } from '../../chart/lexeme.ts';
import type { Recognizer } from '../../chart/pipeline.ts';
import type { Rendering } from '../../chart/rendering.ts';
import { leavesOf } from '../../parsing/forest.ts';
import { treePenalty } from '../../parsing/glr/attribute-pruning.ts';
import type { GlrParser } from '../../parsing/glr/glr-parser.ts';
import type { Constituent } from '../../parsing/unification.ts';
import { formatTree } from '../knowledge/frame.ts';
import { Generation } from '../knowledge/generation.ts';
import { CREDITED, KNOWLEDGE, parsable } from '../knowledge/knowledge.ts';
import { rivalsOf } from '../knowledge/rivals.ts';
import { Context } from '../lexicon/context.ts';
import type { Transfer } from '../lexicon/transfer.ts';
import { coverOf } from './cover.ts';
import { detectStructures, type Detection } from './detector.ts';
import { targetOrder, type StructuralTransfer } from './structural-transfer.ts';

const LEAST_PROBABILITY = 0.01;

export interface PatternSystem {
  parser: GlrParser;
  detection: Detection;
  patterns: StructuralTransfer;
  transfer: Transfer;
  /** What is asked of a tree that stands alone, such as an ending. `next` is the first mark after it, if that is next. */
  closing(tree: Constituent, next: Lexeme | 'end' | undefined): Traits | undefined;
}

/** The words of each tree of the segment, in the target's order. Empty until the recognizer has run. */
export const transferredWords = (chart: Chart): Lexeme[][] => chart.note(transferredWords, () => []);

export const parsableWords = (chart: Chart, span: Span): Lexeme[] => parsable(chart.edges, span, LEAST_PROBABILITY);

const nodesOf = (phrase: Constituent): Constituent[] =>
  phrase.analyses.length > 0 ? [phrase, ...phrase.analyses[0].daughters.flatMap(nodesOf)] : [];

/**
 * The analysis and structural transfer of MATES/CK. Each tree becomes an edge. With `inner`, so do its noun phrases and
 * adverbials, for other engines' edges to go between.
 */
export const patterns = (system: PatternSystem, inner: readonly string[] = []): Recognizer => ({
  name: KNOWLEDGE,
  recognize(chart, span) {
    const parser = system.parser.adjustedBy(chart.setting?.adjustments);
    const lexemes = parsableWords(chart, span);
    const lemmas = [...new Set(lexemes.map(({ entry }) => entry.lemma))];
    const source = (word: Span): string => chart.source(word);
    const transferred = (tree: Constituent): Constituent =>
      system.patterns.rewrite(detectStructures(tree, system.detection), lemmas);
    let generation: Generation | undefined;
    const render = (tree: Constituent, traits?: Traits): Rendering =>
      (generation ??= new Generation(parser.grammar, system.transfer, Context.of(chart), KNOWLEDGE)).render(tree, {
        traits,
      });

    function report(tree: Constituent, rewritten: Constituent): string {
      const found = nodesOf(detectStructures(tree, system.detection)).flatMap((node) =>
        node.traits.structure ? `Structure: ${node.traits.structure} (${source(node)})` : [],
      );
      const fired = nodesOf(rewritten).flatMap(({ analyses }) => system.patterns.fired.get(analyses[0].rule) ?? []);
      const penalty = `Penalty: ${Number(treePenalty(tree).toPrecision(2))}`;
      return [penalty, ...found, ...fired.map(({ text, score }) => `Pattern: ${text} (PScore ${score})`)].join('\n');
    }

    const { parsed, fragments, roots } = coverOf(parser, span, lexemes);
    const trees = [...parsed, ...fragments].sort((a, b) => a.start - b.start);
    return trees.flatMap((tree): Edge[] => {
      const rewritten = transferred(tree);
      transferredWords(chart).push(targetOrder(rewritten));
      const next = lexemes.find(({ start, category }) => start === tree.end && category === 'punct');
      const traits = system.closing(tree, tree.end === chart.size ? 'end' : next);
      if (tree.analyses.length === 0 && !traits) return [];
      const parses = (most: number): EdgeParse[] => {
        const alike = roots.filter(({ start, end }) => start === tree.start && end === tree.end);
        return rivalsOf(chart, [...new Set([tree, ...alike])], most, (rival) => render(transferred(rival), traits));
      };
      const common = { engine: KNOWLEDGE, quality: 1, credited: CREDITED };
      const explain = () => ({ tree: formatTree(tree, source), frame: '', transfer: report(tree, rewritten) });
      const wordCount = leavesOf(rewritten).length;
      const parts = nodesOf(rewritten).filter(
        (node) => inner.includes(node.category) && leavesOf(node).length < wordCount,
      );
      return [
        new LazyEdge({ ...common, start: tree.start, end: tree.end, explain, parses }, () => render(rewritten, traits)),
        ...parts.map((node) => new LazyEdge({ ...common, start: node.start, end: node.end }, () => render(node))),
      ];
    });
  },
});
