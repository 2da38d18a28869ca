import { measureApertium, packMegabytes } from './flores.ts';
import { CHARTWALK, measureProcess } from './process.ts';
import { rounded, scoreDrafts } from './scores.ts';
import { readTestRows } from './test-sets.ts';

/** Spanish to English on the news set, whole process, beside Apertium. */
export async function benchNews(): Promise<void> {
  const { sources, references } = readTestRows('news', 'es-en');
  const { seconds, megabytes } = measureApertium(sources);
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
  console.log(`The packs for this pair are ${await packMegabytes('es-en')} MB as downloaded.`);
}
