import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import { EnglishAnalyzer } from '../../../languages/en/analysis/analyzer.ts';
import { englishForms } from '../../../languages/en/analysis/inflection.ts';
import { chineseDerivation } from '../../../languages/zh/generation/from-english.ts';
import { englishChineseMemoryOptions, type EnglishChinesePack } from '../../../pairs/en-zh/pack.ts';
import { dataLines, type DataFile } from '../../../text/data-file.ts';
import { readData } from '../../files.ts';
import { compileEnglishLexicon } from '../en/lexicon.ts';
import { compileExamples } from '../examples.ts';
import { MEMORY_WEIGHTS, PairFiles } from '../pair-files.ts';
import { reversedExamples } from '../zh/model.ts';
import { reverseCedict } from '../zh/reversed-cedict.ts';
import { compileWordPairs } from '../zh/word-pairs.ts';
import { readJieba } from '../zh/words.ts';

const own = new PairFiles('en-zh');

/** Inflected forms count too, or "running" and "studies" would get entries that compete with the written ones. */
const formsIn = (files: readonly DataFile[]): Set<string> =>
  new Set(
    files.flatMap(dataLines).flatMap((line) => {
      try {
        return englishForms(parseEntry(line.text)).map(([form]) => form);
      } catch (error) {
        return line.fail((error as SyntaxError).message);
      }
    }),
  );

export const ENGLISH_CHINESE_SENSES = own.path('sense-counts.tsv');

export function compileEnglishChinese(senseCounts?: DataFile): EnglishChinesePack {
  const functionWords = [own.read('function-words.txt')];
  const dictionary = [...own.readAll('dictionary'), own.read('phrases.txt')];
  const { lines, names } = reverseCedict(readJieba(), formsIn([...functionWords, ...dictionary]));
  const grammatical = new Set(functionWords.flatMap(dataLines).map(({ text }) => text.split('|')[0]));
  const extended = lines.filter(
    (line) =>
      !line
        .split('|')[0]
        .split(' ')
        .some((word) => grammatical.has(word) && !line.includes('|name|')),
  );
  const lexicon = compileEnglishLexicon({
    functionWords,
    dictionary: [...dictionary, { name: 'CC-CEDICT', text: extended.join('\n') }],
    collocations: [],
    senseCounts,
  });
  const analyzer = new EnglishAnalyzer(new Lexicon(lexicon), chineseDerivation);
  return {
    lexicon,
    names,
    examples: compileExamples(reversedExamples(), englishChineseMemoryOptions(analyzer)),
    wordPairs: compileWordPairs(),
    structures: [own.read('structures.frames'), own.read('structures.rules')],
    grammar: own.grammar(),
    weights: [own.read('weights/default.tsv'), readData(MEMORY_WEIGHTS)],
  };
}

export default (): EnglishChinesePack => compileEnglishChinese(readData(ENGLISH_CHINESE_SENSES));
