import { type PairCountArrays, PairCounts } from '../../engines/selection/pair-counts.ts';
import { LexicalSelection } from '../../engines/selection/selection.ts';
import { englishStems } from '../../languages/en/domains/stems.ts';

export type WordPairs = Record<'source' | 'target', PairCountArrays>;

export const chineseSelection = ({ source, target }: WordPairs): LexicalSelection =>
  new LexicalSelection({
    source: [new PairCounts(source, (word) => englishStems(word).at(-1) ?? '')],
    target: [new PairCounts(target)],
  });
