import { Lexicon } from '../../../engines/lexicon/lexicon.ts';
import { parseEntry } from '../../../engines/lexicon/notation.ts';
import { EnglishAnalyzer } from '../../../languages/en/analysis/analyzer.ts';
import { englishForms } from '../../../languages/en/analysis/inflection.ts';
import { chineseDerivation } from '../../../languages/zh/generation/from-english.ts';
import { englishChineseMemoryOptions, type EnglishChinesePack } from '../../../pairs/en-zh/pair.ts';
import { dataLines, type DataFile } from '../../../text/data-file.ts';
import { reversedExamples } from '../zh/model.ts';
import { readJieba } from '../zh/words.ts';
import { compileEnglishLexicon } from '../en/lexicon.ts';
import { compileExamples } from '../examples.ts';
import { listFolder, readData } from '../../files.ts';
import { reverseCedict } from '../zh/reversed-cedict.ts';
import { compileWordPairs } from '../../count/zh/word-pairs.ts';

const FOLDER = 'src/pairs/en-zh';

const own = (name: string): DataFile => readData(`${FOLDER}/${name}`);
const matching = (pattern: RegExp): DataFile[] =>
  listFolder(FOLDER)
    .filter((path) => pattern.test(path))
    .map(readData);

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

export const ENGLISH_CHINESE_SENSES = `${FOLDER}/sense-counts.tsv`;

export function compileEnglishChinese(senseCounts?: DataFile): EnglishChinesePack {
  const functionWords = matching(/function-words\.txt$/);
  const dictionary = matching(/(?:dictionary.[\w-]+|phrases)\.txt$/);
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
    collocations: matching(/collocations\.txt$/),
    senseCounts,
  });
  const analyzer = new EnglishAnalyzer(new Lexicon(lexicon), chineseDerivation);
  return {
    lexicon,
    names,
    examples: compileExamples(reversedExamples(), englishChineseMemoryOptions(analyzer)),
    wordPairs: compileWordPairs(),
    structures: [own('structures.frames'), own('structures.rules')],
    grammar: ['traits', 'noun-phrases', 'clauses'].map((name) => own(`${name}.grammar`)),
    weights: [own('weights/default.tsv'), readData('src/pairs/memory-weights.tsv')],
  };
}
