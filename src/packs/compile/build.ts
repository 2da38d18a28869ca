// npm run packs: compiles each pack whose sources have changed.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { writeArrayFile } from '../../formats/array-file.ts';
import { Chinese } from '../../languages/zh/chinese.ts';
import { englishKorean } from '../../pairs/en-ko/pair.ts';
import { englishChinese } from '../../pairs/en-zh/pair.ts';
import { spanishEnglish } from '../../pairs/es-en/pair.ts';
import { chineseEnglish } from '../../pairs/zh-en/pair.ts';
import { chineseKorean } from '../../pairs/zh-ko/pair.ts';
import { LanguageModel } from '../../search/language-model.ts';
import { estimateKneserNey } from '../../search/kneser-ney.ts';
import { NgramCounter } from '../../search/ngram-counts.ts';
import { InputError } from '../../text/input-error.ts';
import { CHINESE_SENSES, compileChineseEnglish } from './pairs/zh-en.ts';
import { compileChineseKorean } from './pairs/zh-ko.ts';
import { compileChineseModel } from './zh/model.ts';
import { compileChinese } from './zh/words.ts';
import { compileEnglishAnalysis } from './en/analysis.ts';
import { compileEnglishChinese, ENGLISH_CHINESE_SENSES } from './pairs/en-zh.ts';
import { compileEnglishKorean } from './pairs/en-ko.ts';
import { compileEnglishModel } from './en/model.ts';
import { fromRoot, listFolder, readData, writeFile } from '../files.ts';
import { compileKoreanModel } from './ko/model.ts';
import { compileSpanishEnglish } from './pairs/es-en.ts';
import { compileTraditional } from './zh/traditional.ts';

interface PackRecipe {
  /** The paths under `src/` on which the pack depends. */
  sources: RegExp;
  compile(): unknown;
}

const emptyModel = (): LanguageModel =>
  new LanguageModel(estimateKneserNey(new NgramCounter().finish(), { bigrams: 1, trigrams: 1 }));

const RECIPES: Record<string, PackRecipe> = {
  'en.pack': {
    sources:
      /languages.en.(?:ngram|english)|packs.(?:english-model|ngram)|search.(?:kneser|ngram|language)|text.(?:tokens|string)|array-file/,
    compile: compileEnglishModel,
  },
  'ko.pack': {
    sources:
      /languages.ko.(?:ngram|model|pieces|particles|allomorphs|final)|pairs.\w+-ko.examples|packs.(?:korean-model|ngram)|search.(?:kneser|ngram|language)|text.(?:tokens|string)|array-file/,
    compile: compileKoreanModel,
  },
  'es-en.pack': {
    sources:
      /pairs.(?:es-en|memory)|languages.es|packs.(?:spanish|lexicon)|engines.lexicon|memory.|text.(?:tokens|string)|array-file/,
    compile() {
      const pack = compileSpanishEnglish();
      // Opening the pair reads every rule, so a bad one stops the build and not the translator.
      spanishEnglish(pack, emptyModel());
      return pack;
    },
  },
  'en-analysis.pack': {
    sources: /languages.en.analysis.(?:tag-counts|chunk-counts|variable)|packs.english-analysis|array-file/,
    compile: compileEnglishAnalysis,
  },
  'en-ko.pack': {
    sources:
      /domains|pairs.(?:en-ko|memory)|languages.(?:en.(?:analysis|morphology|words)|ko)|packs.(?:english-(?:korean|lexicon)|lexicon|examples)|engines.lexicon|memory.|text.(?:tokens|string)|array-file/,
    compile() {
      const pack = compileEnglishKorean();
      englishKorean(pack, compileEnglishAnalysis(), emptyModel());
      return pack;
    },
  },
  'zh-model.pack': {
    sources:
      /languages.zh.generation.(?:ngram|model)|pairs.zh-en.examples|packs.(?:chinese-model|ngram)|search.(?:kneser|ngram|language)|text.(?:tokens|string)|array-file/,
    compile: compileChineseModel,
  },
  'en-zh.pack': {
    sources:
      /pairs.(?:en-zh|memory|zh-en.examples)|selection.pair-counts|languages.(?:en.(?:analysis|morphology|words|domains.stems)|zh.(?:generation|pair-counts|names.foreign))|packs.(?:english-(?:chinese|lexicon|model)|word-pairs|chinese-lexicon|lexicon|examples)|cedict|engines.lexicon|memory.|text.(?:tokens|string)|array-file/,
    compile() {
      const pack = compileEnglishChinese(readData(ENGLISH_CHINESE_SENSES));
      englishChinese(pack, compileEnglishAnalysis(), emptyModel());
      return pack;
    },
  },
  'zh-hant.pack': {
    sources: /pairs.zh-en.examples|packs.(?:traditional|chinese\.)|text.string|array-file/,
    compile: compileTraditional,
  },
  'zh.pack': {
    sources: /languages.zh.(?:chinese|boundary)|packs.(?:chinese\.|cedict)|text.string|array-file/,
    compile: compileChinese,
  },
  'zh-en.pack': {
    sources:
      /pairs.(?:zh-en|memory|template)|languages.zh.(?!generation)|packs.(?:chinese(?!-model)|cedict|lexicon)|engines.lexicon|memory.|text.(?:tokens|string)|array-file/,
    compile() {
      const chinese = new Chinese(compileChinese());
      const pack = compileChineseEnglish(chinese, readData(CHINESE_SENSES));
      chineseEnglish(pack, chinese, emptyModel());
      return pack;
    },
  },
  'zh-ko.pack': {
    sources:
      /pairs.(?:zh-ko|memory|template|en-ko.(?:dictionary|compounds|examples))|languages.(?:ko|zh.(?!generation))|packs.(?:chinese(?!-model|-english)|korean|sino|cedict|lexicon|examples)|parsing.|engines.(?:lexicon|selection.pair)|memory.|text.(?:tokens|string)|array-file/,
    compile() {
      const chinese = new Chinese(compileChinese());
      const pack = compileChineseKorean(chinese);
      chineseKorean(pack, chinese, emptyModel());
      return pack;
    },
  },
};

function build(name: string, { sources, compile }: PackRecipe): void {
  const hash = createHash('sha256');
  for (const path of [
    'package-lock.json',
    ...listFolder('src').filter((file) => sources.test(file) && !file.endsWith('.test.ts')),
  ]) {
    hash.update(path).update(readFileSync(fromRoot(path)));
  }
  const [pack, stamp, digest] = [`public/packs/${name}`, `.cache/${name}.sha256`, hash.digest('hex')];
  if (existsSync(fromRoot(pack)) && existsSync(fromRoot(stamp)) && readData(stamp).text === digest) return;
  console.error(`Building ${pack}`);
  writeFile(pack, writeArrayFile(compile()));
  writeFile(stamp, digest);
}

try {
  for (const [name, recipe] of Object.entries(RECIPES)) build(name, recipe);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
