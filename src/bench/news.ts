import { statSync } from 'node:fs';
import { readColumns } from '../packs/files.ts';
import { CHARTWALK, measureProcess } from './process.ts';
import { rounded, scoreDrafts } from './scores.ts';

const PACKS = ['es-en.pack', 'en.pack'];

/** Spanish to English on the news set, whole process, beside Apertium. */
export function benchNews(): void {
  const rows = readColumns('../shared/data/test/news.es-en.tsv', ['es', 'en']);
  const measure = (command: string[], separator: string) => {
    const { seconds, megabytes, output } = measureProcess(
      command,
      rows.map(([source]) => source).join(separator) + '\n',
    );
    return {
      seconds,
      megabytes,
      ...scoreDrafts(
        output.split(separator),
        rows.map(([, reference]) => reference),
      ),
    };
  };
  // Apertium joins lines that no empty line separates.
  const apertium = measure(['apertium', '-u', 'spa-eng'], '\n\n');
  const ours = ['default', 'lazy', 'pangloss'].map((pipeline) => {
    const result = measure([...CHARTWALK, 'translate', '--from', 'es', '--to', 'en', '--pipeline', pipeline], '\n');
    return [`chartwalk ${pipeline}`, { ...result, 'times Apertium': rounded(result.seconds / apertium.seconds) }];
  });
  console.table({ apertium, ...Object.fromEntries(ours) });
  const bytes = PACKS.reduce((sum, name) => sum + statSync(`public/packs/${name}`).size, 0);
  console.log(`The packs for this pair are ${(bytes / 1e6).toFixed(1)} MB as downloaded.`);
}
