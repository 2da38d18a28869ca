import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import { PairCounter } from '../../../engines/selection/pair-counts.ts';
import { senseKey, wordKeys } from '../../../languages/ko/stem-key.ts';
import { Chinese } from '../../../languages/zh/chinese.ts';
import { categoryOfTag } from '../../../languages/zh/word-model.ts';
import { readRules, type RuleFiles } from '../../../pairs/zh-ko/analysis.ts';
import { chineseKoreanMemoryOptions, type ChineseKoreanPack } from '../../../pairs/zh-ko/pack.ts';
import type { DataFile } from '../../../text/data-file.ts';
import { readData } from '../../files.ts';
import { compileExamples, readExamples } from '../examples.ts';
import { guessedLines } from '../ko/guesses.ts';
import { KOREAN_PAIRS, koreanExamples } from '../ko/model.ts';
import { senseName } from '../lexicon-compiler.ts';
import { MEMORY_WEIGHTS, PairFiles, TEMPLATE_WEIGHTS } from '../pair-files.ts';
import { compileChineseWords, mergeCore } from '../zh/lexicon.ts';
import { trainLrTable } from '../zh/trees.ts';
import { CHINESE_CHUNKS, CHINESE_TAGS, compileChinese } from '../zh/words.ts';

const own = new PairFiles('zh-ko');

const lemmaOf = (line: string): string => line.split('|')[0];

const chineseKoreanRules = (): RuleFiles => ({
  grammar: own.grammar(),
  patterns: own.read('patterns.txt'),
  collocations: own.read('collocations.txt'),
});

/** The translation probabilities: how often a sense, alone of its word's, stands in an example that has the word. */
function countSenses(lines: readonly string[], examples: ReturnType<typeof readExamples>): DataFile {
  const keyed = examples.map(({ source, target }) => ({ source, keys: new Set(wordKeys(target)) }));
  const counts = lines.map(parseEntry).flatMap((entry) => {
    if (entry.lemma.length < 2 || entry.senses.length < 2) return [];
    const seen = keyed
      .filter(({ source }) => source.includes(entry.lemma))
      .map(({ keys }) => entry.senses.filter(({ text }) => keys.has(senseKey(text))))
      .filter((senses) => senses.length === 1)
      .flat();
    return [...new Set(seen)].map(
      (sense) => `${senseName(entry, sense.text)}\t${seen.filter((each) => each === sense).length}`,
    );
  });
  return { name: 'sense counts', text: counts.join('\n') };
}

/** Chinese words change class freely: a bare modifier is also a noun, and a noun that jieba knows as a verb takes 하다. */
function convertedLines(chinese: Chinese, core: readonly string[]): string[] {
  const entries = core.map(parseEntry);
  const listed = new Set(entries.map(({ lemma, category }) => `${lemma} ${category}`));
  return entries.flatMap(({ lemma, category, senses: [{ text }] }) => {
    if (lemma.length < 2 || !/^[가-힣]+$/.test(text)) return [];
    if (category === 'adj' && !listed.has(`${lemma} noun`) && !/[다의한인된는은운]$/.test(text))
      return `${lemma}|n|${text}`;
    const isVerb = categoryOfTag(chinese.word(lemma)?.tag) === 'verb' || chinese.word(lemma)?.tag === 'vn';
    return category === 'noun' && isVerb && !listed.has(`${lemma} verb`) ? `${lemma}|v|${text}하다|extended:yes` : [];
  });
}

export default function compileChineseKorean(): ChineseKoreanPack {
  const chinese = new Chinese(compileChinese());
  const core = mergeCore([own.read('function-words.txt')], own.readAll('dictionary'));
  const listed = new Set(core.map(lemmaOf));
  // A Traditional character is looked up as its Simplified one.
  const guessed = guessedLines(chinese, listed).filter((line) => !listed.has(chinese.simplify(lemmaOf(line))));
  const examples = readExamples(own.path('examples'));
  const arrays = compileChineseWords(
    chinese,
    core,
    [...convertedLines(chinese, core), ...guessed],
    countSenses(core, examples),
  );
  const lexicon = new Lexicon(arrays);
  const rules = chineseKoreanRules();
  const wordPairs = new PairCounter();
  wordPairs.addFile(readData(KOREAN_PAIRS));
  for (const text of koreanExamples()) wordPairs.addSentence(wordKeys(text));
  return {
    lexicon: arrays,
    tags: readData(CHINESE_TAGS),
    chunks: readData(CHINESE_CHUNKS),
    rules,
    table: trainLrTable(readRules(rules).grammar, lexicon),
    wordPairs: wordPairs.finish(2),
    examples: compileExamples(examples, chineseKoreanMemoryOptions(chinese, lexicon)),
    weights: {
      default: [
        readData(MEMORY_WEIGHTS),
        own.read('weights/default.tsv'),
        own.read('weights/set.tsv'),
        readData(TEMPLATE_WEIGHTS),
      ],
      memory: own.read('weights/imported-memory.tsv'),
      walk: own.read('weights/mates.tsv'),
    },
  };
}
