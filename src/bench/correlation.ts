import { rankCorrelation } from '../metrics/correlation.ts';
import { keystrokeCost } from '../metrics/keystrokes.ts';
import { terScore, terStatistics } from '../metrics/ter.ts';
import { readColumns } from '../packs/files.ts';

const MEASURES: Record<string, (draft: string, edited: string) => number> = {
  'keystroke cost': keystrokeCost,
  'TER edits': (draft, edited) => terStatistics(draft, edited)[0],
  TER: (draft, edited) => terScore(terStatistics(draft, edited)),
  length: (_, edited) => [...edited].length,
};

/** How well the keystroke cost, and its rivals, rank real post-edits by the keys pressed and the time taken. */
export function benchCorrelation(): void {
  const rows = readColumns('../shared/data/test/post-edits.en-es.tsv', ['mt', 'pe', 'keystrokes', 'time']);
  const [keys, times] = [2, 3].map((column) => rows.map((row) => Number(row[column])));
  const results = Object.entries(MEASURES).map(([name, measure]) => {
    const values = rows.map(([draft, edited]) => measure(draft, edited));
    const against = (real: number[]): number => Number(rankCorrelation(values, real)?.toFixed(3));
    return [name, { 'with keys': against(keys), 'with time': against(times) }];
  });
  console.log(`Spearman's rank correlation over ${rows.length} post-edits`);
  console.table(Object.fromEntries(results));
}
