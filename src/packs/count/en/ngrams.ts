import { ENGLISH_ALIASES } from '../../../languages/en/english.ts';
import { modelWords } from '../../../search/language-model.ts';
import { NgramCounter } from '../../../search/ngram-counts.ts';
import { readColumns, readData } from '../../files.ts';
import { formatNgrams } from '../../ngram-file.ts';
import { openColumn, OPEN } from '../../open-data.ts';
import { treebankComments } from '../../treebank.ts';

export function countEnglishNgrams(): string {
  const tables = [
    'oldi-seed.es-en',
    'tatoeba.es-en',
    'tatoeba.zh-en',
    'park-news.en-ko',
    'jhe.en-ko',
    'python-docs.es-en',
  ];
  const sentences = [
    ...tables.flatMap((name) => openColumn(name, 'en')),
    ...['en_ewt-ud-train.slim', 'en_ewt-ud-dev', 'en_pud-ud-test'].flatMap((name) =>
      treebankComments(readData(`${OPEN}/${name}.conllu`), 'text'),
    ),
    ...readColumns(`${OPEN}/gum-trees.en.tsv`, ['tree']).map(([tree]) =>
      tree
        .replace(/\(\S+ |\)/g, '')
        .replace(/ (n't|'\w+)/g, '$1')
        .replace(/-LRB-/g, '(')
        .replace(/-RRB-/g, ')'),
    ),
  ];
  const counter = new NgramCounter();
  for (const sentence of new Set(sentences)) counter.addSentence(modelWords(sentence, ENGLISH_ALIASES));
  return formatNgrams(counter.finish());
}
