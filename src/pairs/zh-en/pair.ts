import { Weights } from '../../chart/weights.ts';
import { chunks, respectsChunks } from '../../engines/chunks/chunks.ts';
import { failSoft } from '../../engines/fail-soft/fail-soft.ts';
import { knowledge } from '../../engines/knowledge/knowledge.ts';
import { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { english, ENGLISH_ALIASES } from '../../languages/en/english.ts';
import { englishFromUnmarked } from '../../languages/en/unmarked.ts';
import { Chinese, type ChinesePack } from '../../languages/zh/chinese.ts';
import { chineseAnalyzer } from '../../languages/zh/word-model.ts';
import { Memory } from '../../memory/index.ts';
import { ChartParser, type ParserLimits } from '../../parsing/chart-parser.ts';
import { Chunker } from '../../parsing/chunker.ts';
import { readGrammar } from '../../parsing/grammar-notation.ts';
import { LanguageModel, type LanguageModelArrays } from '../../search/language-model.ts';
import { chineseSegmentation, fromChinese } from '../chinese-source.ts';
import type { PackLoader, Pair } from '../pair.ts';
import chunkRules from './chunks.json' with { type: 'json' };
import { englishNames } from './names/english-names.ts';
import { type ChineseEnglishPack, chineseMemoryOptions } from './pack.ts';

/** A token is a character here, so phrases are longer than in Spanish. */
const PARSER_LIMITS: ParserLimits = { budget: 80_000, longest: 16, analyses: 2 };

export function chineseEnglish(pack: ChineseEnglishPack, chinese: Chinese, model: LanguageModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const transfer = new Transfer(englishFromUnmarked);
  const resources = { lexicon, analyzer: chineseAnalyzer(chinese, lexicon), transfer };
  const segmented = chineseSegmentation(chinese, resources, pack.tags, englishNames(chinese, lexicon));
  const chunked = chunks(new Chunker(pack.chunks), transfer, chunkRules);
  const parser = new ChartParser(readGrammar(pack.grammar), PARSER_LIMITS);
  const ruleBased = knowledge(parser, transfer, segmented, { leastProbability: 0.05, favour: respectsChunks });
  const memoryOptions = chineseMemoryOptions(chinese, lexicon);
  const weights = Weights.parse(...pack.weights.default);
  const levels = Weights.parse(...pack.weights.default, pack.weights.walk);

  return {
    ...fromChinese(chinese, resources, segmented, [chunked, ruleBased]),
    memoryOptions,
    examples: new Memory(...pack.examples, memoryOptions),
    liaison: english.liaison,
    systems: {
      default: { steps: [...segmented, chunked, ruleBased], templates: true, weights, model },
      'micro-engines': {
        steps: [...segmented, chunked, ruleBased, failSoft(levels)],
        matching: { exactBefore: 'dictionary', fuzzyBefore: 'chunks' },
        templates: true,
        stopEarly: true,
        weights,
        model,
      },
    },
  };
}

export async function openChineseEnglish(load: PackLoader): Promise<Pair> {
  const [pack, chinese, model] = await Promise.all([
    load<ChineseEnglishPack>('zh-en.pack'),
    load<ChinesePack>('zh.pack'),
    load<LanguageModelArrays>('en.pack'),
  ]);
  return chineseEnglish(pack, new Chinese(chinese), new LanguageModel(model, ENGLISH_ALIASES));
}
