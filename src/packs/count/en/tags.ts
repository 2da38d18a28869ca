import type { TaggedSentence } from '../../../parsing/tagger.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { readColumns, readData } from '../../files.ts';
import { OPEN } from '../../open-data.ts';
import { treebankRows } from '../../treebank.ts';

const BRACKETS: Record<string, string | undefined> = { '-LRB-': '(', '-RRB-': ')', '-LSB-': '[', '-RSB-': ']' };

/** The words of a CoNLL-U file with their Penn tags. */
export const readPennTreebank = (file: DataFile): TaggedSentence[] =>
  treebankRows(file).map((rows) => rows.map(([, word, , , tag]) => [word, tag] as const));

export const pennSentences = (treebanks = ['en_ewt-ud-train.slim', 'en_ewt-ud-dev']): TaggedSentence[] => [
  ...treebanks.flatMap((name) => readPennTreebank(readData(`${OPEN}/${name}.conllu`))),
  ...readColumns(`${OPEN}/gum-trees.en.tsv`, ['tree']).map(([tree]) =>
    Array.from(tree.matchAll(/\(([^\s()]+) ([^\s()]+)\)/g), ([, tag, word]) => [BRACKETS[word] ?? word, tag] as const),
  ),
];
