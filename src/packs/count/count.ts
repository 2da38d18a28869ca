// npm run count [ngrams] [tags] [chunks] [senses] [chinese]: remakes the committed counts from the open data.
import { chineseGenerator } from '../../languages/zh/generation/generator.ts';
import { englishChinese } from '../../pairs/en-zh/pair.ts';
import { compileEnglishChinese, ENGLISH_CHINESE_SENSES } from '../compile/pairs/en-zh.ts';
import { readExamples } from '../compile/examples.ts';
import { fromEnglish, simplified } from '../tune/texts.ts';
import { countWordTags } from '../../engines/segmentation/statistics.ts';
import { countPennTags } from '../../languages/en/analysis/penn-tagger.ts';
import { english, ENGLISH_ALIASES } from '../../languages/en/english.ts';
import { Chinese } from '../../languages/zh/chinese.ts';
import { spanishEnglish } from '../../pairs/es-en/pair.ts';
import { chineseEnglish } from '../../pairs/zh-en/pair.ts';
import { countChunks } from '../../parsing/chunker.ts';
import { countTags } from '../../parsing/tagger.ts';
import { LanguageModel, modelWords } from '../../search/language-model.ts';
import { NgramCounter } from '../../search/ngram-counts.ts';
import { CHINESE_CHUNKS, chineseChunks } from './zh/chunks.ts';
import { trainBoundaries } from './zh/boundaries.ts';
import { readChineseTreebank } from './zh/treebank.ts';
import { CHINESE_SENSES, compileChineseEnglish } from '../compile/pairs/zh-en.ts';
import { CHINESE_EXAMPLES, compileChineseModel, CHINESE_NGRAMS, countChineseNgrams } from '../compile/zh/model.ts';
import { CHINESE_BOUNDARIES, CHINESE_TAGS, compileChinese } from '../compile/zh/words.ts';
import { compileEnglishAnalysis, ENGLISH_CHUNKS, ENGLISH_TAGS, pennSentences } from '../compile/en/analysis.ts';
import { englishChunks } from './en/chunks.ts';
import { compileEnglishModel, ENGLISH_NGRAMS } from '../compile/en/model.ts';
import { readColumns, readData, writeFile } from '../files.ts';
import { countKoreanNgrams, countKoreanPairs, KOREAN_PAIRS, KOREAN_NGRAMS } from '../compile/ko/model.ts';
import { formatNgrams } from '../ngram-file.ts';
import { isHeldOut, OPEN, parallelTreebank, spanishEnglishProse } from '../open-data.ts';
import { countSenses } from './senses.ts';
import { compileSpanishEnglish, compileSpanishLexicon, SENSE_COUNTS, SPANISH_TAGS } from '../compile/pairs/es-en.ts';
import { readTreebank, treebankComments } from './treebank.ts';
import { CHINESE_PAIRS, countChinesePairs } from './zh/word-pairs.ts';

const withCredit = (credit: string, lines: readonly string[]): string =>
  `# Made by "npm run count" from ${credit}. See NOTICE.md.\n${lines.join('\n')}\n`;

const JOBS: Record<string, () => void> = {
  ngrams() {
    const tables = [
      'oldi-seed.es-en',
      'tatoeba.es-en',
      'tatoeba.zh-en',
      'park-news.en-ko',
      'jhe.en-ko',
      'python-docs.es-en',
    ];
    const sentences = [
      ...tables.flatMap((name) => readColumns(`${OPEN}/${name}.tsv`, ['en']).flat()),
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
    writeFile(ENGLISH_NGRAMS, formatNgrams(counter.finish()));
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
      readTreebank(readData(`${OPEN}/${name}.conllu`), mapping),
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
for (const [name, job] of Object.entries(JOBS)) {
  if (named.length > 0 && !named.includes(name)) continue;
  console.error(`Counting ${name}`);
  job();
}
