import { readPack } from '../cli/pack-files.ts';
import { Chinese, type ChinesePack } from '../languages/zh/chinese.ts';
import { readPackFile } from '../formats/array-file.ts';
import { formRanges } from '../packs/count/zh/boundaries.ts';
import { readChineseTreebank } from '../packs/count/zh/treebank.ts';
import { readPennTreebank } from '../packs/count/en/tags.ts';
import { readData } from '../packs/files.ts';
import { openTranslator } from '../translator/index.ts';

/** Precision, recall and F1, from the items found and the right ones of each sentence. */
function scoreItems(sentences: readonly [found: string[], right: string[]][]): Record<string, number> {
  const sum = (count: (found: string[], right: string[]) => number): number =>
    sentences.reduce((total, sentence) => total + count(...sentence), 0);
  const hits = sum((found, right) => found.filter((item) => right.includes(item)).length);
  const [found, right] = [sum((items) => items.length), sum((_, items) => items.length)];
  const percent = (share: number): number => Number((100 * share).toFixed(1));
  return { precision: percent(hits / found), recall: percent(hits / right), F1: percent((2 * hits) / (found + right)) };
}

/** The share of right Penn tags, given the treebank's tokens. */
async function pennAccuracy(): Promise<number> {
  const translator = await openTranslator({ from: 'en', to: 'ko' }, readPack);
  const marks = readPennTreebank(readData('../shared/data/test/en_ewt-ud-test.conllu')).flatMap((sentence) => {
    const { tokens } = translator.analyze(sentence.map(([word]) => word).join(' '), true);
    return sentence.map(([, tag], at) => tokens[at].tag === tag);
  });
  return Number(((100 * marks.filter(Boolean).length) / marks.length).toFixed(1));
}

/** Noun chunks against CoNLL-2000's, given its tokens but not its tags. */
async function nounChunks(): Promise<Record<string, number>> {
  const translator = await openTranslator({ from: 'en', to: 'ko' }, readPack);
  const sentences = readData('../shared/data/test/chunks.en.txt')
    .text.trim()
    .split(/\n\s*\n/);
  return scoreItems(
    sentences.map((sentence) => {
      const rows = sentence.split('\n').map((line) => line.split(' '));
      const { tokens, chunks } = translator.analyze(rows.map(([word]) => word).join(' '), true);
      const right = rows.flatMap(([, , label], first) => {
        if (label !== 'B-NP') return [];
        let last = first;
        while (rows[last + 1]?.[2] === 'I-NP') last++;
        return `${tokens[first].start} ${tokens[last].end}`;
      });
      return [chunks.filter(({ type }) => type === 'NP').map(({ start, end }) => `${start} ${end}`), right];
    }),
  );
}

/** How well `chartwalk analyze` agrees with annotated Chinese and English text. */
export async function benchAnalysis(): Promise<void> {
  const translator = await openTranslator({ from: 'zh', to: 'en' }, readPack);
  const chinese = new Chinese(await readPackFile<ChinesePack>('zh.pack', await readPack('zh.pack')));
  const sentences = readChineseTreebank(readData('../shared/data/test/zh_gsdsimp-ud-test.conllu'), chinese);
  const place = ({ start, end }: { start: number; end: number }): string => `${start} ${end}`;
  const segmentation = scoreItems(
    sentences.map((sentence) => [translator.analyze(sentence.text).tokens.map(place), formRanges(sentence).map(place)]),
  );
  console.table({ segmentation, 'Penn tags': { accuracy: await pennAccuracy() }, 'noun chunks': await nounChunks() });
}
