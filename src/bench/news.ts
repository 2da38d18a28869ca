import { statSync } from 'node:fs';
import { readColumns } from '../packs/files.ts';
import { CHARTWALK, measureProcess } from './process.ts';
import { rounded, scoreDrafts } from './scores.ts';

const PACKS = ['es-en.pack', 'en.pack'];

/** Spanish to English on the news set, whole process, beside Apertium. */
export function benchNews(): void {
  const rows = readColumns('../shared/data/test/news.es-en.tsv', ['es', 'en']);
  const [sources, references] = [0, 1].map((column) => rows.map((row) => row[column]));
  // Apertium joins lines that no empty line separates.
  const { seconds, megabytes } = measureProcess(['apertium', '-u', 'spa-eng'], `${sources.join('\n\n')}\n`);
  const apertium = { seconds, megabytes };
  const ours = ['default', 'lazy', 'pangloss'].map((pipeline) => {
    const { output, ...cost } = measureProcess(
      [...CHARTWALK, 'translate', '--pipeline', pipeline],
      `${sources.join('\n')}\n`,
    );
    const result = {
      ...cost,
      'times Apertium': rounded(cost.seconds / seconds),
      ...scoreDrafts(output.split('\n'), references),
    };
    return [`chartwalk ${pipeline}`, result];
  });
  console.table({ apertium, ...Object.fromEntries(ours) });
  const bytes = PACKS.reduce((sum, name) => sum + statSync(`public/packs/${name}`).size, 0);
  console.log(`The packs for this pair are ${(bytes / 1e6).toFixed(1)} MB as downloaded.`);
}
