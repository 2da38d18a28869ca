import type { EnglishAnalysisPack } from '../../../languages/en/analysis/analysis.ts';
import type { TaggedSentence } from '../../../parsing/tagger.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { readColumns, readData } from '../../files.ts';
import { OPEN } from '../../open-data.ts';

export const ENGLISH_TAGS = 'src/languages/en/analysis/tag-counts.tsv';
export const ENGLISH_CHUNKS = 'src/languages/en/analysis/chunk-counts.tsv';

const BRACKETS: Record<string, string | undefined> = { '-LRB-': '(', '-RRB-': ')', '-LSB-': '[', '-RSB-': ']' };

/** The words of a CoNLL-U file with their Penn tags. */
export const readPennTreebank = ({ text }: DataFile): TaggedSentence[] =>
  text
    .trim()
    .split('\n\n')
    .map((block) =>
      Array.from(block.matchAll(/^\d+\t([^\t]+)\t[^\t]+\t[^\t]+\t([^\t]+)/gm), ([, word, tag]) => [word, tag] as const),
    );

export const pennSentences = (treebanks = ['en_ewt-ud-train.slim', 'en_ewt-ud-dev']): TaggedSentence[] => [
  ...treebanks.flatMap((name) => readPennTreebank(readData(`${OPEN}/${name}.conllu`))),
  ...readColumns(`${OPEN}/gum-trees.en.tsv`, ['tree']).map(([tree]) =>
    Array.from(tree.matchAll(/\(([^\s()]+) ([^\s()]+)\)/g), ([, tag, word]) => [BRACKETS[word] ?? word, tag] as const),
  ),
];

export const compileEnglishAnalysis = (): EnglishAnalysisPack => ({
  tags: readData(ENGLISH_TAGS),
  chunks: readData(ENGLISH_CHUNKS),
  variableParts: readData('src/languages/en/analysis/variable-parts.txt'),
});
