import { Chart } from '../../chart/chart.ts';
import { runPipeline } from '../../chart/pipeline.ts';
import { bestTree } from '../../engines/knowledge/best-tree.ts';
import { Weights } from '../../chart/weights.ts';
import { type DomainModel, DomainRecognizer } from '../../engines/domains/recognizer.ts';
import { readTerminology, terminology } from '../../engines/domains/terminology.ts';
import { dictionaryHints } from '../../engines/lexicon/hints.ts';
import { Lexicon, type LexiconArrays } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { failSoftening, likeliestParse } from '../../engines/robust/fail-softening.ts';
import { baseFormsIn } from '../../languages/base-forms.ts';
import { englishAnalysis, type EnglishAnalysisPack } from '../../languages/en/analysis/analysis.ts';
import { EnglishAnalyzer } from '../../languages/en/analysis/analyzer.ts';
import { tokenizeEnglish } from '../../languages/en/analysis/tokens.ts';
import { englishStems } from '../../languages/en/domains/stems.ts';
import { korean } from '../../languages/ko/korean.ts';
import { koreanModelWords } from '../../languages/ko/model.ts';
import { type BuildOptions, Memory, type MemoryIndex, type MemoryModel } from '../../memory/index.ts';
import { openKoreanModel } from '../../languages/ko/model.ts';
import type { LanguageModelArrays, WordModel } from '../../search/language-model.ts';
import type { DataFile } from '../../text/data-file.ts';
import { englishParsing } from '../english-parsing.ts';
import type { PackLoader, Pair } from '../pair.ts';
import { koreanDerivation } from './derivation.ts';
import { koreanNames } from './korean-names.ts';

export interface EnglishKoreanPack {
  lexicon: LexiconArrays;
  examples: [MemoryIndex, MemoryModel];
  domains: DomainModel;
  terminology: DataFile;
  grammar: DataFile[];
  weights: DataFile[];
}

export const englishMemoryOptions = (analyzer: EnglishAnalyzer): BuildOptions => ({
  tokenizeSource: tokenizeEnglish,
  modelWords: koreanModelWords,
  hints: dictionaryHints(analyzer, korean),
});

export function englishKorean(pack: EnglishKoreanPack, analysisPack: EnglishAnalysisPack, model: WordModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const analyzer = new EnglishAnalyzer(lexicon, koreanDerivation);
  const resources = { lexicon, analyzer, transfer: new Transfer(korean) };
  const english = englishAnalysis(analysisPack, resources, koreanNames);
  const listedForms = baseFormsIn('en');
  const memoryOptions = englishMemoryOptions(analyzer);
  const exampleMemory = new Memory(...pack.examples, memoryOptions);
  const weights = Weights.parse(...pack.weights);
  const domains = new DomainRecognizer(pack.domains, englishStems);
  const specialized = terminology(readTerminology(pack.terminology, domains.names), resources.transfer);
  const steps = [...english.steps, specialized, ...englishParsing(pack.grammar, resources.transfer, english.steps)];

  return {
    tokenize: tokenizeEnglish,
    knows: ({ key }) => analyzer.readings(key).length > 0,
    baseForms: (key) => [...listedForms(key), ...analyzer.readings(key).map(({ entry }) => entry.lemma)],
    lexical: resources,
    memoryOptions,
    examples: exampleMemory,
    domains,
    liaison: korean.liaison,
    analyze: (text, tokenized) => ({
      ...english.analyze(text, tokenized),
      tree: bestTree(runPipeline({ steps: [...steps, likeliestParse] }, new Chart(text, tokenizeEnglish(text)))),
    }),
    systems: {
      default: { steps: [...steps, likeliestParse], weights, model },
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
