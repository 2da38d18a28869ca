// What `npm run count chinese` learns from the treebanks.
import type { Chinese } from '../../../languages/zh/chinese.ts';
import { dataLines, type DataFile } from '../../../text/data-file.ts';
import { keyOf } from '../../../text/tokens.ts';
import { readData } from '../../files.ts';
import { treebankComments, treebankRows } from '../../treebank.ts';

export interface TreebankSentence {
  text: string;
  /** As written. */
  forms: string[];
  /** In Simplified script, each with the lexicon's category. */
  words: [word: string, category: string][];
}

export function readChineseTreebank(file: DataFile, chinese: Chinese): TreebankSentence[] {
  const rules = dataLines(readData('src/languages/zh/treebank-tags.txt')).map((line) => {
    const [upos, category, test = ''] = line.text.split(' ');
    return { upos, category, test: new RegExp(test) };
  });
  const texts = treebankComments(file, 'text');
  return treebankRows(file).map((rows, at) => {
    const words = rows.map(([, form, , upos, xpos]): [string, string] => {
      const word = chinese.simplify(keyOf(form));
      return [word, rules.find((rule) => rule.upos === upos && rule.test.test(`${word} ${xpos}`))?.category ?? 'x'];
    });
    return { text: texts[at], forms: rows.map(([, form]) => form), words };
  });
}
