import { statSync } from 'node:fs';
import { chrfScore, chrfStatistics } from '../metrics/chrf.ts';
import { sumStatistics } from '../metrics/statistics.ts';
import { readColumns } from '../packs/files.ts';
import { CHARTWALK, measureProcess } from './process.ts';

const PACKS = ['es-en.pack', 'en.pack'];

/** Spanish to English on the news set, whole process, beside Apertium. */
export function benchNews(): void {
  const rows = readColumns('../shared/data/test/news.es-en.tsv', ['es', 'en']);
  const measure = (command: string[], separator: string) => {
    const { seconds, megabytes, output } = measureProcess(
      command,
      rows.map(([source]) => source).join(separator) + '\n',
    );
    const lines = output.split(separator);
    const chrF = chrfScore(sumStatistics(rows.map(([, reference], i) => chrfStatistics(lines[i], reference))));
    return { seconds, megabytes, chrF: Number(chrF.toFixed(1)) };
  };
  // Apertium joins lines that no empty line separates.
  const apertium = measure(['apertium', '-u', 'spa-eng'], '\n\n');
  const ours = ['default', 'lazy', 'pangloss'].map((pipeline) => {
    const result = measure([...CHARTWALK, 'translate', '--from', 'es', '--to', 'en', '--pipeline', pipeline], '\n');
    return [
      `chartwalk ${pipeline}`,
      { ...result, 'times Apertium': Number((result.seconds / apertium.seconds).toFixed(2)) },
    ];
  });
  console.table({ apertium, ...Object.fromEntries(ours) });
  const bytes = PACKS.reduce((sum, name) => sum + statSync(`public/packs/${name}`).size, 0);
  console.log(`The packs for this pair are ${(bytes / 1e6).toFixed(1)} MB as downloaded.`);
}
