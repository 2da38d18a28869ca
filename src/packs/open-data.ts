import { readColumns, readData } from './files.ts';
import { treebankComments } from './treebank.ts';

/** Openly licensed text, from which counts may ship. Only counting and tuning read it. */
export const OPEN = '../shared/data/open';

export const openColumn = (table: string, language: string): string[] =>
  readColumns(`${OPEN}/${table}.tsv`, [language]).flat();

/** The sentences of a language's PUD treebank, each with its English original. */
export function parallelTreebank(language: string): string[][] {
  const treebank = readData(`${OPEN}/${language}_pud-ud-test.conllu`);
  const english = treebankComments(treebank, 'text_en');
  return treebankComments(treebank, 'text').map((text, i) => [text, english[i]]);
}

/** Spanish and English sentences of edited prose. */
export const spanishEnglishProse = (): string[][] => [
  ...parallelTreebank('es'),
  ...readColumns(`${OPEN}/oldi-seed.es-en.tsv`, ['es', 'en']),
];

export const tuningNews = (): string[][] => readColumns('../shared/data/tune/news.es-en.tsv', ['es', 'en']);

/** Every fifth block of 50 rows, so that most articles lie on one side. */
export const isHeldOut = (row: number): boolean => Math.floor(row / 50) % 5 === 2;

/** The Python manual is many times the other texts together, so only one segment in `stride` is counted. */
export const pythonManual = (pair: string, language: string, stride: number): string[] =>
  openColumn(`python-docs.${pair}`, language).filter((_, at) => at % stride === 0);

/** The manual's markup gives way to what it holds. */
export const withoutMarkup = (text: string): string => text.replace(/:[\w:]+:(?=`)|[`*]+|\\ ?/g, '');
