import { Chinese } from '../languages/zh/chinese.ts';
import type { ChineseEnglishPack } from '../pairs/zh-en/pair.ts';
import type { DataFile } from '../text/data-file.ts';
import { compileChineseLexicon } from './chinese-lexicon.ts';
import { CHINESE_TAGS, compileChinese } from './chinese.ts';
import { listFolder, readData } from './files.ts';

const FOLDER = 'src/pairs/zh-en';

const own = (name: string): DataFile => readData(`${FOLDER}/${name}`);

export function compileChineseEnglish(chinese = new Chinese(compileChinese())): ChineseEnglishPack {
  const files = listFolder(FOLDER);
  const matching = (pattern: RegExp): DataFile[] => files.filter((path) => pattern.test(path)).map(readData);
  return {
    lexicon: compileChineseLexicon(chinese, matching(/function-words\.txt$/), matching(/dictionary.[^.]*\.txt$/)),
    tags: readData(CHINESE_TAGS),
    weights: { default: own('weights/untuned.tsv') },
  };
}
