import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { Chinese } from '../../../languages/zh/chinese.ts';
import { chineseMemoryOptions, type ChineseEnglishPack } from '../../../pairs/zh-en/pair.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { compileChineseLexicon } from '../zh/lexicon.ts';
import { CHINESE_TAGS, compileChinese } from '../zh/words.ts';
import { compileExamples, readExamples } from '../examples.ts';
import { listFolder, readData } from '../../files.ts';

const FOLDER = 'src/pairs/zh-en';

const own = (name: string): DataFile => readData(`${FOLDER}/${name}`);

export const CHINESE_SENSES = `${FOLDER}/sense-counts.tsv`;

export function compileChineseEnglish(
  chinese = new Chinese(compileChinese()),
  senseCounts?: DataFile,
): ChineseEnglishPack {
  const dictionary = listFolder(`${FOLDER}/dictionary`).map(readData);
  const lexicon = compileChineseLexicon(chinese, [own('function-words.txt')], dictionary, senseCounts);
  return {
    lexicon,
    examples: compileExamples(readExamples(`${FOLDER}/examples`), chineseMemoryOptions(chinese, new Lexicon(lexicon))),
    tags: readData(CHINESE_TAGS),
    chunks: readData('src/languages/zh/chunk-counts.tsv'),
    grammar: ['traits', 'noun-phrases', 'clauses'].map((name) => own(`${name}.grammar`)),
    weights: {
      default: ['default', 'set']
        .map((name) => own(`weights/${name}.tsv`))
        .concat(['memory', 'template'].map((name) => readData(`src/pairs/${name}-weights.tsv`))),
      walk: own('weights/micro-engines.tsv'),
    },
  };
}
