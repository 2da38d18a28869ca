// The labelled Chinese trees, from which the LR table's probabilities are estimated and on which pruning is measured.
import type { Lexeme } from '../../../chart/lexeme.ts';
import type { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { madeUpLexeme } from '../../../engines/lexicon/made-up.ts';
import { PARSER_LIMITS } from '../../../pairs/zh-ko/analysis.ts';
import syntax from '../../../pairs/zh-ko/syntax.json' with { type: 'json' };
import { weighActions } from '../../../parsing/glr/action-probabilities.ts';
import { attributePenalty, type Judge } from '../../../parsing/glr/attribute-pruning.ts';
import { GlrParser } from '../../../parsing/glr/glr-parser.ts';
import { agreesWith, allParses, type LabelledTree, readTrees } from '../../../parsing/glr/labelled-trees.ts';
import { compileLrTable, LrTable, type LrTableArrays } from '../../../parsing/glr/lr-table.ts';
import type { Grammar } from '../../../parsing/grammar.ts';
import type { Constituent } from '../../../parsing/unification.ts';
import { listFolder, readData } from '../../files.ts';

export const chineseTrees = (kind: 'training' | 'test'): LabelledTree[] =>
  listFolder('src/pairs/zh-ko/trees')
    .filter((path) => path.replace(/^.*[\\/]/, '').startsWith(kind))
    .flatMap((path) => readTrees(readData(path)));

/** The tagged words, with what the lexicon knows of them. Dates and ordinals get the traits that the name finder gives. */
export const taggedWords = ({ words }: LabelledTree, lexicon: Lexicon): Lexeme[] =>
  words.map(({ text, tag, start, end }) => {
    const reading = lexicon.readings(text).find(({ category }) => category === tag);
    const traits = text.startsWith('第') ? { ordinal: 'yes' } : /\d[年月日]|世纪/.test(text) ? { class: 'time' } : {};
    return { ...madeUpLexeme({ start, end }, 'dictionary', text, tag, [text], traits), ...reading };
  });

/** The parses that have all of a tree's brackets, and that the judge allows. */
export function rightParses(parser: GlrParser, tree: LabelledTree, lexicon: Lexicon, judge: Judge): Constituent[] {
  const agrees = agreesWith(tree, syntax.labels);
  return allParses(parser, taggedWords(tree, lexicon), (rule, parts) => agrees(rule, parts) && judge(rule, parts));
}

export function trainLrTable(grammar: Grammar, lexicon: Lexicon, trees = chineseTrees('training')): LrTableArrays {
  const table = compileLrTable(grammar);
  const parser = new GlrParser(grammar, new LrTable(table), PARSER_LIMITS);
  const parses = trees.flatMap((tree) => rightParses(parser, tree, lexicon, attributePenalty).slice(0, 1));
  return weighActions(grammar, table, parses);
}
