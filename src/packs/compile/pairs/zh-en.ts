import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { Chinese } from '../../../languages/zh/chinese.ts';
import { chineseMemoryOptions, type ChineseEnglishPack } from '../../../pairs/zh-en/pack.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { readData } from '../../files.ts';
import { compileExamples, readExamples } from '../examples.ts';
import { MEMORY_WEIGHTS, PairFiles, TEMPLATE_WEIGHTS } from '../pair-files.ts';
import { compileChineseLexicon } from '../zh/lexicon.ts';
import { CHINESE_CHUNKS, CHINESE_TAGS, compileChinese } from '../zh/words.ts';

const own = new PairFiles('zh-en');

export const CHINESE_SENSES = own.path('sense-counts.tsv');

export function compileChineseEnglish(chinese: Chinese, senseCounts?: DataFile): ChineseEnglishPack {
  const dictionary = own.readAll('dictionary');
  const lexicon = compileChineseLexicon(chinese, [own.read('function-words.txt')], dictionary, senseCounts);
  return {
    lexicon,
    examples: compileExamples(readExamples(own.path('examples')), chineseMemoryOptions(chinese, new Lexicon(lexicon))),
    tags: readData(CHINESE_TAGS),
    chunks: readData(CHINESE_CHUNKS),
    grammar: own.grammar(),
    weights: {
      default: [
        own.read('weights/default.tsv'),
        own.read('weights/set.tsv'),
        readData(MEMORY_WEIGHTS),
        readData(TEMPLATE_WEIGHTS),
      ],
      walk: own.read('weights/micro-engines.tsv'),
    },
  };
}

export default (): ChineseEnglishPack => compileChineseEnglish(new Chinese(compileChinese()), readData(CHINESE_SENSES));
