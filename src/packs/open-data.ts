import { readColumns, readData } from './files.ts';
import { treebankComments } from './treebank.ts';

/** Openly licensed text, from which counts may ship. Only `npm run count` and `npm run tune` read it. */
export const OPEN = '../shared/data/open';

/** Spanish and English sentences of edited prose. */
export function spanishEnglishProse(): string[][] {
  const treebank = readData(`${OPEN}/es_pud-ud-test.conllu`);
  const english = treebankComments(treebank, 'text_en');
  return [
    ...treebankComments(treebank, 'text').map((text, i) => [text, english[i]]),
    ...readColumns(`${OPEN}/oldi-seed.es-en.tsv`, ['es', 'en']),
  ];
}
