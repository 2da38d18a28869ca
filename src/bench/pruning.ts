// The two measurements of MATES/CK's parser: what attribute pruning does, and how many clauses get a full parse.
import { Chart } from '../chart/chart.ts';
import { runPipeline } from '../chart/pipeline.ts';
import { readPack } from '../cli/pack-files.ts';
import { Lexicon } from '../engines/lexicon/lexicon.ts';
import { clausesOf, coverOf } from '../engines/patterns/cover.ts';
import { parsableWords } from '../engines/patterns/patterns.ts';
import { readPackFile } from '../formats/array-file.ts';
import { chineseTrees, rightParses, taggedWords } from '../packs/compile/zh/trees.ts';
import { readColumns } from '../packs/files.ts';
import { isHeldOut } from '../packs/open-data.ts';
import type { Pair } from '../pairs/pair.ts';
import { PARSER_LIMITS, readRules } from '../pairs/zh-ko/analysis.ts';
import type { ChineseKoreanPack } from '../pairs/zh-ko/pack.ts';
import { countTrees } from '../parsing/forest.ts';
import { attributePenalty, type Judge, rigidPenalty } from '../parsing/glr/attribute-pruning.ts';
import { GlrParser } from '../parsing/glr/glr-parser.ts';
import { agreesWith, allParses, type LabelledTree } from '../parsing/glr/labelled-trees.ts';
import { LrTable } from '../parsing/glr/lr-table.ts';
import type { Constituent } from '../parsing/unification.ts';
import syntax from '../pairs/zh-ko/syntax.json' with { type: 'json' };
import { openPair } from '../translator/index.ts';

const percent = (part: number, whole: number): number => Number(((100 * part) / whole).toFixed(1));
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const keepsAll: Judge = () => 1;

function pruningTable(parser: GlrParser, lexicon: Lexicon, labelled: readonly LabelledTree[]): object {
  // A right tree that the rules cannot build was never there to lose.
  const trees = labelled.filter((tree) => rightParses(parser, tree, lexicon, keepsAll).length > 0);
  const forests = (judge: Judge): Constituent[][] =>
    trees.map((tree) => allParses(parser, taggedWords(tree, lexicon), judge));
  const size = (roots: Constituent[]): number => sum(roots.map((root) => countTrees(root)));
  const unpruned = forests(keepsAll).map(size);
  const isRight = (tree: LabelledTree, { analyses: [best] }: Constituent): boolean =>
    !best ||
    (agreesWith(tree, syntax.labels)(best.rule, best.daughters) > 0 &&
      best.daughters.every((each) => isRight(tree, each)));
  const row = (judge: Judge): object => {
    const kept = forests(judge);
    const lost = trees.filter((tree) => rightParses(parser, tree, lexicon, judge).length === 0);
    return {
      trees: `${trees.length} of ${labelled.length}`,
      '% pruned': percent(sum(unpruned) - sum(kept.map(size)), sum(unpruned)),
      '% pruned, mean of clauses': percent(sum(kept.map((roots, at) => 1 - size(roots) / unpruned[at])), trees.length),
      '% of right trees lost': percent(lost.length, trees.length),
      '% best is right': percent(kept.filter(([best], at) => best && isRight(trees[at], best)).length, trees.length),
    };
  };
  return { 'as built': row(attributePenalty), 'weak made strong': row(rigidPenalty) };
}

/** Each comma-delimited clause, with its tree if it has one. */
function parseClauses(pair: Pair, parser: GlrParser, text: string): { clause: string; tree?: Constituent }[] {
  const { steps } = pair.systems.mates;
  const segmenting = steps.slice(0, steps.findIndex(({ name }) => name === 'segmenter') + 1);
  const chart = runPipeline({ steps: segmenting }, new Chart(text, pair.tokenize(text)));
  const whole = { start: 0, end: chart.size };
  const words = parsableWords(chart, whole);
  return clausesOf(whole, words).map((clause) => ({
    clause: chart.source(clause),
    tree: coverOf(parser, clause, words).parsed.at(0),
  }));
}

export async function benchPruning(): Promise<void> {
  const pack = await readPackFile<ChineseKoreanPack>('zh-ko.pack', await readPack('zh-ko.pack'));
  const parser = new GlrParser(readRules(pack.rules).grammar, new LrTable(pack.table), PARSER_LIMITS);
  console.table(pruningTable(parser, new Lexicon(pack.lexicon), chineseTrees('test')));
  const pair = await openPair({ from: 'zh', to: 'ko' }, readPack);
  const clauses = readColumns('../shared/data/tune/news.zh-en.tsv', ['zh'])
    .filter((_, row) => isHeldOut(row))
    .flatMap(([text]) => parseClauses(pair, parser, text));
  const parsed = clauses.flatMap(({ tree }) => tree ?? []);
  const bare = parsed.filter(({ traits }) => traits.type === 'topic');
  console.table({
    'held-out news': {
      clauses: clauses.length,
      '% with a full parse': percent(parsed.length, clauses.length),
      '% parsed as a bare noun phrase': percent(bare.length, clauses.length),
    },
  });
}
