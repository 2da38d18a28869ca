import type { Derivation } from '../../languages/en/analysis/analyzer.ts';
import table from './derivation.json' with { type: 'json' };

/** For each English affix, the rewrites of a Korean sense. The first that matches is used. */
const REWRITES = new Map(
  Object.entries(table).map(([affix, rules]) => [affix, rules.map(([from, to]) => [new RegExp(from), to] as const)]),
);

/** Inside a compound, 개발하다 is the noun 개발. */
const bare = (sense: string): string => sense.replace(/(?<=..)[하되이]다$/, '');

export const koreanDerivation: Derivation = {
  affixed(affix, sense) {
    const rewrite = REWRITES.get(affix)?.find(([pattern]) => pattern.test(sense));
    return rewrite && sense.replace(...rewrite);
  },
  joined: (senses) =>
    senses
      .map(bare)
      .join(' ')
      .replace(/(?<=\d) /g, ''),
};
