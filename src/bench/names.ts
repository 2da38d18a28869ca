import { readPack } from '../cli/pack-files.ts';
import { readPackFile } from '../formats/array-file.ts';
import { Chinese, type ChinesePack } from '../languages/zh/chinese.ts';
import { findNames } from '../languages/zh/names/find-names.ts';
import { readData } from '../packs/files.ts';
import { tokenize } from '../text/tokens.ts';

const LABELS: Readonly<Record<string, string | undefined>> = { person: 'PER', place: 'LOC', organisation: 'ORG' };

/** A sentence of a BIO file, a character and its tag a line. Each name is "label start end". */
function readSentence(block: string): { text: string; names: Set<string> } {
  let text = '';
  const names: [label: string, start: number, end: number][] = [];
  for (const [, character, position, label] of block.matchAll(/^(\S+)\s+([BIO])-?(\w*)/gm)) {
    if (position === 'B') names.push([label, text.length, 0]);
    text += character;
    if (position !== 'O' && names.length > 0) names[names.length - 1][2] = text.length;
  }
  return { text, names: new Set(names.map((name) => name.join(' '))) };
}

/** Precision, recall and F1 of Chinese names, by exact span and type. */
export async function benchNames(): Promise<void> {
  const chinese = new Chinese(await readPackFile<ChinesePack>('zh.pack', await readPack('zh.pack')));
  const sentences = readData('../shared/data/test/names.zh.bio')
    .text.trim()
    .split(/\n\s*\n/)
    .map(readSentence);
  let [right, found, wanted] = [0, 0, 0];
  const started = performance.now();
  for (const { text, names } of sentences) {
    const tokens = tokenize(text);
    wanted += names.size;
    for (const { type, start, end } of findNames(chinese, tokens)) {
      if (!LABELS[type]) continue;
      found++;
      if (names.has(`${LABELS[type]} ${tokens[start].start} ${tokens[end - 1].end}`)) right++;
    }
  }
  const percent = (part: number, whole: number): number => Number(((100 * part) / whole).toFixed(1));
  console.table({
    [`${sentences.length} sentences`]: {
      precision: percent(right, found),
      recall: percent(right, wanted),
      F1: percent(2 * right, found + wanted),
      'ms for 1,000': Math.round((1000 * (performance.now() - started)) / sentences.length),
    },
  });
}
