import { statSync } from 'node:fs';
import { readPack } from '../cli/pack-files.ts';
import { languagesOf } from '../translator/engine-catalogue.ts';
import { openPair } from '../translator/index.ts';
import { CHARTWALK, measureProcess, type Measurement } from './process.ts';
import { rounded, scoreDrafts } from './scores.ts';
import { readTestRows } from './test-sets.ts';

/** Apertium joins lines that no empty line separates. */
export const measureApertium = (sources: readonly string[]): Measurement =>
  measureProcess(['apertium', '-u', 'spa-eng'], `${sources.join('\n\n')}\n`);

/** The size of the files that opening a pair reads, as downloaded. */
export async function packMegabytes(pack: string): Promise<number> {
  let bytes = 0;
  await openPair(languagesOf(pack), (file) => {
    bytes += statSync(`public/packs/${file}`).size;
    return readPack(file);
  });
  return rounded(bytes / 1e6);
}

/** Each pack on its FLORES rows, whole process, beside Apertium on the same rows in Spanish. */
export async function benchFlores(size: number | undefined, packs: readonly string[]): Promise<void> {
  const { seconds, megabytes } = measureApertium(readTestRows('flores', 'es-en', size).sources);
  const table: Record<string, object> = { 'apertium es-en': { seconds, megabytes } };
  for (const pack of packs) {
    const { from, to } = languagesOf(pack);
    const { sources, references } = readTestRows('flores', pack, size);
    const command = [...CHARTWALK, 'translate', '--from', from, '--to', to];
    const { output, ...cost } = measureProcess(command, `${sources.join('\n')}\n`);
    table[`chartwalk ${pack}`] = {
      ...cost,
      'times Apertium': rounded(cost.seconds / seconds),
      'packs, MB': await packMegabytes(pack),
      ...scoreDrafts(output.split('\n'), references, to),
    };
  }
  console.table(table);
}
