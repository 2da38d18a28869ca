import { Weights } from '../../chart/weights.ts';
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import { Lexicon, type LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { likeliestParse } from '../../engines/robust/fail-softening.ts';
import { baseFormsIn } from '../../languages/base-forms.ts';
import { englishAnalysis, type EnglishAnalysisPack } from '../../languages/en/analysis/analysis.ts';
import { EnglishAnalyzer } from '../../languages/en/analysis/analyzer.ts';
import { tokenizeEnglish } from '../../languages/en/analysis/tokens.ts';
import { chineseDerivation, chineseNames } from '../../languages/zh/generation/from-english.ts';
import { chineseGenerator } from '../../languages/zh/generation/generator.ts';
import { chineseModelWords } from '../../languages/zh/generation/model.ts';
import { type BuildOptions, Memory, type MemoryIndex, type MemoryModel } from '../../memory/index.ts';
import { LanguageModel, type LanguageModelArrays, type WordModel } from '../../search/language-model.ts';
import type { DataFile } from '../../text/data-file.ts';
import { englishParsing } from '../english-parsing.ts';
import type { PackLoader, Pair } from '../pair.ts';
import { chineseSelection, type WordPairs } from './selection.ts';
import { chineseStructures } from './structures.ts';

export interface EnglishChinesePack {
  lexicon: LexiconArrays;
  /** See `chineseNames`. */
  names: Record<string, string>;
  examples: [MemoryIndex, MemoryModel];
  wordPairs: WordPairs;
  structures: DataFile[];
  grammar: DataFile[];
  weights: DataFile[];
}

export const englishChineseMemoryOptions = (analyzer: EnglishAnalyzer): BuildOptions => ({
  tokenizeSource: tokenizeEnglish,
  modelWords: chineseModelWords,
  hints: dictionaryHints(analyzer, chineseGenerator),
});

export function englishChinese(pack: EnglishChinesePack, analysisPack: EnglishAnalysisPack, model: WordModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const analyzer = new EnglishAnalyzer(lexicon, chineseDerivation);
  const resources = { lexicon, analyzer, transfer: new Transfer(chineseGenerator) };
  const english = englishAnalysis(analysisPack, resources, chineseNames(pack.names));
  const listedForms = baseFormsIn('en');
  const memoryOptions = englishChineseMemoryOptions(analyzer);
  const parsing = englishParsing(pack.grammar, resources.transfer, english.steps);
  const selection = chineseSelection(pack.wordPairs);
  const structures = chineseStructures(pack.structures, english, resources.transfer);
  const inSourceOrder = chineseStructures(pack.structures, english, resources.transfer, { markov: false });
  const weights = Weights.parse(...pack.weights);

  return {
    tokenize: tokenizeEnglish,
    knows: ({ key }) => analyzer.readings(key).length > 0,
    baseForms: (key) => [...listedForms(key), ...analyzer.readings(key).map(({ entry }) => entry.lemma)],
    lexical: resources,
    memoryOptions,
    examples: new Memory(...pack.examples, memoryOptions),
    analyze: english.analyze,
    systems: {
      default: { steps: [...english.steps, selection, ...parsing, likeliestParse], weights, model },
      chunks: { steps: [...english.steps, selection, structures], weights, model },
      'chunks-plain': { steps: [...english.steps, selection, inSourceOrder], weights, model },
    },
  };
}

export async function openEnglishChinese(load: PackLoader): Promise<Pair> {
  const [model, pack, analysis] = await Promise.all([
    load<LanguageModelArrays>('zh-model.pack'),
    load<EnglishChinesePack>('en-zh.pack'),
    load<EnglishAnalysisPack>('en-analysis.pack'),
  ]);
  return englishChinese(pack, analysis, new LanguageModel(model, {}, chineseModelWords));
}
