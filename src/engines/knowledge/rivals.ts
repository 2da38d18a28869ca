import type { Chart, EdgeParse } from '../../chart/chart.ts';
import type { Rendering } from '../../chart/rendering.ts';
import { rulesOf, unpack } from '../../parsing/competition.ts';
import type { Constituent } from '../../parsing/unification.ts';
import { formatTree } from './frame.ts';

/** The parses that a translator may choose among: up to `most` from each packed phrase. */
export const rivalsOf = (
  chart: Chart,
  phrases: readonly Constituent[],
  most: number,
  render: (tree: Constituent) => Rendering,
): EdgeParse[] =>
  phrases
    .flatMap((phrase) => unpack(phrase, most))
    .map((tree) => ({
      tree: formatTree(tree, (word) => chart.source(word)),
      rules: rulesOf(tree),
      likelihood: tree.likelihood,
      render: () => render(tree),
    }));
