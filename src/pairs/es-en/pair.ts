import { Weights } from '../../chart/weights.ts';
import { cognates, CognateRules } from '../../engines/cognates/cognates.ts';
import { dictionary } from '../../engines/dictionary/dictionary.ts';
import { examples } from '../../engines/examples/examples.ts';
import { gazetteer } from '../../engines/gazetteer/gazetteer.ts';
import { Patterns } from '../../engines/gazetteer/patterns.ts';
import { glossary } from '../../engines/glossary/glossary.ts';
import { knowledge } from '../../engines/knowledge/knowledge.ts';
import { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { reorder } from '../../engines/reordering/reordering.ts';
import { tagSelector } from '../../engines/tagger/tag-selector.ts';
import { english, ENGLISH_ALIASES } from '../../languages/en/english.ts';
import { Spanish } from '../../languages/es/spanish.ts';
import { ExampleBase } from '../../memory/index.ts';
import { ChartParser, type ParserLimits } from '../../parsing/chart-parser.ts';
import { readGrammar } from '../../parsing/grammar-notation.ts';
import { Tagger } from '../../parsing/tagger.ts';
import { LanguageModel, type LanguageModelArrays } from '../../search/language-model.ts';
import { lookUps } from '../look-ups.ts';
import type { PackLoader, Pair } from '../pair.ts';
import { type SpanishEnglishPack, spanishMemoryOptions } from './pack.ts';

const PARSER_LIMITS: ParserLimits = { budget: 60_000, longest: 12, analyses: 2 };

export function spanishEnglish(pack: SpanishEnglishPack, model: LanguageModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const analyzer = new Spanish(lexicon);
  const transfer = new Transfer(english);
  const resources = { lexicon, analyzer, transfer };
  const isEnglish = (word: string): boolean => model.id(word) !== model.unknown;

  const lexicalTransfer = [
    dictionary(resources),
    glossary(resources),
    gazetteer(resources, new Patterns(pack.patterns)),
    cognates(resources, new CognateRules(pack.cognates), isEnglish),
  ];
  const tagged = [...lexicalTransfer, tagSelector(new Tagger(pack.tags))];
  const knowledgeBased = knowledge(new ChartParser(readGrammar(pack.grammar), PARSER_LIMITS), transfer, tagged);
  const exampleBase = new ExampleBase(pack.examples);
  // Shorter fragments add nothing to the lexicon's words, and cost a fifth of the time.
  const exampleBased = examples(exampleBase, { name: 'examples', shortest: 3 });
  const reordering = readGrammar(pack.reordering);
  const weights = Weights.parse(pack.weights.default, pack.weights.agreement, pack.weights.memory);

  return {
    tokenize: (text) => analyzer.tokenize(text),
    ...lookUps('es', resources),
    memoryOptions: spanishMemoryOptions(analyzer),
    liaison: english.liaison,
    systems: {
      default: { steps: [...tagged, knowledgeBased, exampleBased], weights, model },
      lazy: {
        steps: [knowledgeBased, exampleBased, ...tagged],
        weak: [exampleBased, ...lexicalTransfer].map(({ name }) => name),
        weights,
        model,
      },
      pangloss: {
        steps: [...lexicalTransfer, knowledgeBased, exampleBased],
        weights: Weights.parse(pack.weights.pangloss),
        reorder: (chart, cover) => reorder(reordering, transfer, chart, cover),
      },
    },
  };
}

export async function openSpanishEnglish(load: PackLoader): Promise<Pair> {
  const [pack, model] = await Promise.all([
    load<SpanishEnglishPack>('es-en.pack'),
    load<LanguageModelArrays>('en.pack'),
  ]);
  return spanishEnglish(pack, new LanguageModel(model, ENGLISH_ALIASES));
}
