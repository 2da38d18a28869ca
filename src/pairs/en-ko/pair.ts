import { Chart } from '../../chart/chart.ts';
import { runPipeline } from '../../chart/pipeline.ts';
import { Weights } from '../../chart/weights.ts';
import { DomainRecognizer } from '../../engines/domains/recognizer.ts';
import { readTerminology, terminology } from '../../engines/domains/terminology.ts';
import { likeliestParse } from '../../engines/fail-soft/likeliest-parse.ts';
import { failSoftening } from '../../engines/fail-soft/scans.ts';
import { bestTree } from '../../engines/knowledge/best-tree.ts';
import { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { englishAnalysis, type EnglishAnalysisPack } from '../../languages/en/analysis/analysis.ts';
import { EnglishAnalyzer } from '../../languages/en/analysis/analyzer.ts';
import { tokenizeEnglish } from '../../languages/en/analysis/tokens.ts';
import { englishStems } from '../../languages/en/domains/stems.ts';
import { korean } from '../../languages/ko/korean.ts';
import { openKoreanModel } from '../../languages/ko/model.ts';
import { Memory } from '../../memory/index.ts';
import type { LanguageModelArrays, WordModel } from '../../search/language-model.ts';
import { fromEnglish, englishParsing } from '../english-source.ts';
import type { PackLoader, Pair } from '../pair.ts';
import { koreanDerivation } from './derivation.ts';
import { koreanNames } from './korean-names.ts';
import { type EnglishKoreanPack, englishKoreanMemoryOptions } from './pack.ts';

export function englishKorean(pack: EnglishKoreanPack, analysisPack: EnglishAnalysisPack, model: WordModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const analyzer = new EnglishAnalyzer(lexicon, koreanDerivation);
  const resources = { lexicon, analyzer, transfer: new Transfer(korean) };
  const english = englishAnalysis(analysisPack, resources, koreanNames);
  const memoryOptions = englishKoreanMemoryOptions(analyzer);
  const weights = Weights.parse(...pack.weights);
  const domains = new DomainRecognizer(pack.domains, englishStems);
  const specialized = terminology(readTerminology(pack.terminology, domains.names), resources.transfer);
  const steps = [...english.steps, specialized, ...englishParsing(pack.grammar, resources.transfer, english.steps)];
  const parsed = [...steps, likeliestParse];

  return {
    ...fromEnglish(english, resources),
    memoryOptions,
    examples: new Memory(...pack.examples, memoryOptions),
    domains,
    liaison: korean.liaison,
    analyze: (text, tokenized) => ({
      ...english.analyze(text, tokenized),
      tree: bestTree(runPipeline({ steps: parsed }, new Chart(text, tokenizeEnglish(text)))),
    }),
    systems: {
      default: { steps: parsed, weights, model },
      fromto: { steps: [...steps, failSoftening], stopEarly: true, weights, model },
    },
  };
}

export async function openEnglishKorean(load: PackLoader): Promise<Pair> {
  const [model, pack, analysis] = await Promise.all([
    load<LanguageModelArrays>('ko.pack'),
    load<EnglishKoreanPack>('en-ko.pack'),
    load<EnglishAnalysisPack>('en-analysis.pack'),
  ]);
  return englishKorean(pack, analysis, openKoreanModel(model));
}
