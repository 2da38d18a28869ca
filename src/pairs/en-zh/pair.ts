import { Weights } from '../../chart/weights.ts';
import { likeliestParse } from '../../engines/fail-soft/likeliest-parse.ts';
import { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { englishAnalysis, type EnglishAnalysisPack } from '../../languages/en/analysis/analysis.ts';
import { EnglishAnalyzer } from '../../languages/en/analysis/analyzer.ts';
import { chineseDerivation, chineseNames } from '../../languages/zh/generation/from-english.ts';
import { chineseGenerator } from '../../languages/zh/generation/generator.ts';
import { chineseModelWords } from '../../languages/zh/generation/model.ts';
import { Memory } from '../../memory/index.ts';
import { LanguageModel, type LanguageModelArrays, type WordModel } from '../../search/language-model.ts';
import { fromEnglish, englishParsing } from '../english-source.ts';
import type { PackLoader, Pair } from '../pair.ts';
import { type EnglishChinesePack, englishChineseMemoryOptions } from './pack.ts';
import { chineseSelection } from './selection.ts';
import { chineseStructures } from './structures.ts';

export function englishChinese(pack: EnglishChinesePack, analysisPack: EnglishAnalysisPack, model: WordModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const analyzer = new EnglishAnalyzer(lexicon, chineseDerivation);
  const resources = { lexicon, analyzer, transfer: new Transfer(chineseGenerator) };
  const english = englishAnalysis(analysisPack, resources, chineseNames(pack.names));
  const memoryOptions = englishChineseMemoryOptions(analyzer);
  const parsing = englishParsing(pack.grammar, resources.transfer, english.steps);
  const selection = chineseSelection(pack.wordPairs);
  const structures = chineseStructures(pack.structures, english, resources.transfer);
  const inSourceOrder = chineseStructures(pack.structures, english, resources.transfer, { markov: false });
  const weights = Weights.parse(...pack.weights);

  return {
    ...fromEnglish(english, resources),
    memoryOptions,
    examples: new Memory(...pack.examples, memoryOptions),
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
