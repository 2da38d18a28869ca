import { bleuScore, bleuStatistics } from '../metrics/bleu.ts';
import { chrfScore, chrfStatistics } from '../metrics/chrf.ts';
import { keystrokeCost, savings } from '../metrics/keystrokes.ts';
import { sumStatistics } from '../metrics/statistics.ts';

export const rounded = (value: number): number => Number(value.toFixed(1));

export function scoreDrafts(
  drafts: readonly string[],
  references: readonly string[],
  language = 'en',
): Record<string, number> {
  const summed = (statistics: (draft: string, reference: string) => number[]): number[] =>
    sumStatistics(references.map((reference, i) => statistics(drafts[i], reference)));
  const [cost, fromNothing] = summed((draft, reference) => [
    keystrokeCost(draft, reference),
    keystrokeCost('', reference),
  ]);
  return {
    chrF: rounded(chrfScore(summed(chrfStatistics))),
    BLEU: rounded(bleuScore(summed((draft, reference) => bleuStatistics(draft, reference, language)))),
    savings: rounded(savings(cost, fromNothing)),
  };
}
