// npm run count [JOB…]: remakes the committed counts from the open data.
import { countWordTags } from '../../engines/segmentation/statistics.ts';
import { countPennTags } from '../../languages/en/analysis/penn-tagger.ts';
import { english } from '../../languages/en/english.ts';
import { Chinese } from '../../languages/zh/chinese.ts';
import { chineseGenerator } from '../../languages/zh/generation/generator.ts';
import { englishChinese } from '../../pairs/en-zh/pair.ts';
import { spanishEnglish } from '../../pairs/es-en/pair.ts';
import { chineseEnglish } from '../../pairs/zh-en/pair.ts';
import { countChunks } from '../../parsing/chunker.ts';
import { countTags } from '../../parsing/tagger.ts';
import { LanguageModel } from '../../search/language-model.ts';
import { compileEnglishAnalysis, ENGLISH_CHUNKS, ENGLISH_TAGS } from '../compile/en/analysis.ts';
import { compileEnglishModel, ENGLISH_NGRAMS } from '../compile/en/model.ts';
import { readExamples } from '../compile/examples.ts';
import { KOREAN_PAIRS, KOREAN_NGRAMS } from '../compile/ko/model.ts';
import { compileEnglishChinese, ENGLISH_CHINESE_SENSES } from '../compile/pairs/en-zh.ts';
import { compileSpanishEnglish, compileSpanishLexicon, SENSE_COUNTS, SPANISH_TAGS } from '../compile/pairs/es-en.ts';
import { CHINESE_SENSES, compileChineseEnglish } from '../compile/pairs/zh-en.ts';
import { CHINESE_EXAMPLES, compileChineseModel, CHINESE_NGRAMS } from '../compile/zh/model.ts';
import { CHINESE_PAIRS } from '../compile/zh/word-pairs.ts';
import { CHINESE_CHUNKS, CHINESE_BOUNDARIES, CHINESE_TAGS, compileChinese } from '../compile/zh/words.ts';
import { readColumns, readData, writeFile } from '../files.ts';
import { isHeldOut, OPEN, parallelTreebank, spanishEnglishProse } from '../open-data.ts';
import { fromEnglish, simplified } from '../tune/texts.ts';
import { englishChunks } from './en/chunks.ts';
import { countEnglishNgrams } from './en/ngrams.ts';
import { pennSentences } from './en/tags.ts';
import { readSpanishTreebank } from './es/tags.ts';
import { countKoreanNgrams, countKoreanPairs } from './ko/text.ts';
import { countSenses } from './senses.ts';
import { trainBoundaries } from './zh/boundaries.ts';
import { chineseChunks } from './zh/chunks.ts';
import { CHINESE_NAMES, countChineseNames } from './zh/names.ts';
import { countChineseNgrams, countChinesePairs } from './zh/text.ts';
import { readChineseTreebank } from './zh/treebank.ts';

const withCredit = (credit: string, lines: readonly string[]): string =>
  `# Made by "npm run count" from ${credit}. See NOTICE.md.\n${lines.join('\n')}\n`;

const JOBS: Record<string, () => void> = {
  ngrams() {
    writeFile(ENGLISH_NGRAMS, countEnglishNgrams());
  },
  'ngrams:ko'() {
    writeFile(KOREAN_NGRAMS, countKoreanNgrams());
  },
  'pairs:ko'() {
    const credit = 'the Park and JHE corpora, Tatoeba and the Python documentation';
    writeFile(KOREAN_PAIRS, withCredit(credit, countKoreanPairs()));
  },
  'ngrams:zh'() {
    writeFile(CHINESE_NGRAMS, countChineseNgrams());
  },
  tags() {
    const mapping = readData('src/languages/es/treebank-tags.txt');
    const sentences = ['es_gsd-ud-dev', 'es_pud-ud-test'].flatMap((name) =>
      readSpanishTreebank(readData(`${OPEN}/${name}.conllu`), mapping),
    );
    writeFile(
      SPANISH_TAGS,
      withCredit('the Spanish GSD and PUD treebanks of Universal Dependencies', countTags(sentences)),
    );
  },
  'tags:en'() {
    writeFile(
      ENGLISH_TAGS,
      withCredit('the English Web Treebank of Universal Dependencies and GUM', countPennTags(pennSentences())),
    );
  },
  chunks() {
    const credit = 'the Chinese GSD and PUD treebanks of Universal Dependencies';
    writeFile(CHINESE_CHUNKS, withCredit(credit, countChunks(chineseChunks(new Chinese(compileChinese())))));
  },
  'chunks:en'() {
    writeFile(ENGLISH_CHUNKS, withCredit('GUM', countChunks(englishChunks())));
  },
  'names:zh'() {
    writeFile(CHINESE_NAMES, `${JSON.stringify(countChineseNames(), null, 2)}\n`);
  },
  chinese() {
    const chinese = new Chinese(compileChinese());
    const sentences = ['zh_gsdsimp-ud-dev', 'zh_pud-ud-test'].flatMap((name) =>
      readChineseTreebank(readData(`${OPEN}/${name}.conllu`), chinese),
    );
    const credit = 'the Chinese GSDSimp and PUD treebanks of Universal Dependencies';
    writeFile(CHINESE_TAGS, withCredit(credit, countWordTags(sentences.map(({ words }) => words))));
    const pair = chineseEnglish(compileChineseEnglish(chinese), chinese, new LanguageModel(compileEnglishModel()));
    writeFile(CHINESE_BOUNDARIES, withCredit(credit, trainBoundaries(chinese, pair, sentences)));
  },
  'pairs:zh'() {
    const credit = 'the Chinese GSDSimp treebank, Tatoeba and the Python documentation';
    writeFile(CHINESE_PAIRS, withCredit(credit, countChinesePairs()));
  },
  senses() {
    const pair = spanishEnglish(
      compileSpanishEnglish(compileSpanishLexicon()),
      new LanguageModel(compileEnglishModel()),
    );
    // Conversation is far from the text that translators are paid for, so it counts for less.
    const texts = [
      { pairs: spanishEnglishProse(), weight: 1 },
      { pairs: readColumns(`${OPEN}/tatoeba.es-en.tsv`, ['es', 'en']), weight: 0.15 },
    ];
    writeFile(SENSE_COUNTS, withCredit('OLDI Seed, the PUD treebanks and Tatoeba', countSenses(pair, english, texts)));
  },
  'senses:en-zh'() {
    const pair = englishChinese(
      compileEnglishChinese(),
      compileEnglishAnalysis(),
      new LanguageModel(compileChineseModel()),
    );
    const conversation = readColumns(`${OPEN}/tatoeba.zh-en.tsv`, ['en', 'zh']).filter(
      ([source]) => source.length > 35,
    );
    const texts = [
      { pairs: simplified(fromEnglish('zh')).filter((_, row) => !isHeldOut(row)), weight: 1 },
      { pairs: readExamples(CHINESE_EXAMPLES).map(({ source, target }) => [target, source]), weight: 0.5 },
      { pairs: simplified(conversation), weight: 0.15 },
    ];
    writeFile(
      ENGLISH_CHINESE_SENSES,
      withCredit('the Chinese PUD treebank and Tatoeba', countSenses(pair, chineseGenerator, texts)),
    );
  },
  'senses:zh-en'() {
    const chinese = new Chinese(compileChinese());
    const pair = chineseEnglish(compileChineseEnglish(chinese), chinese, new LanguageModel(compileEnglishModel()));
    const texts = [
      { pairs: parallelTreebank('zh'), weight: 1 },
      { pairs: readColumns(`${OPEN}/tatoeba.zh-en.tsv`, ['zh', 'en']), weight: 0.25 },
    ];
    writeFile(CHINESE_SENSES, withCredit('the Chinese PUD treebank and Tatoeba', countSenses(pair, english, texts)));
  },
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) throw new Error(`There is no count "${unknown}". There are: ${Object.keys(JOBS).join(', ')}.`);
for (const [name, job] of Object.entries(JOBS)) {
  if (named.length > 0 && !named.includes(name)) continue;
  console.error(`Counting ${name}`);
  job();
}
