import { Weights } from '../../chart/weights.ts';
import { chunks } from '../../engines/chunks/chunks.ts';
import { failSoft } from '../../engines/fail-soft/fail-soft.ts';
import { Lexicon } from '../../engines/lexicon/lexicon.ts';
import { Transfer } from '../../engines/lexicon/transfer.ts';
import { patterns, transferredWords } from '../../engines/patterns/patterns.ts';
import { StructuralTransfer } from '../../engines/patterns/structural-transfer.ts';
import { PairCounts } from '../../engines/selection/pair-counts.ts';
import { viterbiSelection } from '../../engines/selection/viterbi.ts';
import { korean } from '../../languages/ko/korean.ts';
import { openKoreanModel } from '../../languages/ko/model.ts';
import { senseKey, senseOfWritten } from '../../languages/ko/stem-key.ts';
import { koreanFromUnmarked } from '../../languages/ko/unmarked.ts';
import { Chinese, type ChinesePack } from '../../languages/zh/chinese.ts';
import { chineseAnalyzer } from '../../languages/zh/word-model.ts';
import { Memory } from '../../memory/index.ts';
import { Chunker } from '../../parsing/chunker.ts';
import { GlrParser } from '../../parsing/glr/glr-parser.ts';
import { LrTable } from '../../parsing/glr/lr-table.ts';
import type { LanguageModelArrays, WordModel } from '../../search/language-model.ts';
import { chineseSegmentation, fromChinese } from '../chinese-source.ts';
import type { PackLoader, Pair } from '../pair.ts';
import { closing, PARSER_LIMITS, readRules } from './analysis.ts';
import chunkRules from './chunks.json' with { type: 'json' };
import { koreanNames } from './names/korean-names.ts';
import { type ChineseKoreanPack, chineseKoreanMemoryOptions } from './pack.ts';

export function chineseKorean(pack: ChineseKoreanPack, chinese: Chinese, model: WordModel): Pair {
  const lexicon = new Lexicon(pack.lexicon);
  const transfer = new Transfer(koreanFromUnmarked);
  const resources = { lexicon, analyzer: chineseAnalyzer(chinese, lexicon), transfer };
  const segmented = chineseSegmentation(chinese, resources, pack.tags, koreanNames(chinese, lexicon));
  const chunked = chunks(new Chunker(pack.chunks), transfer, chunkRules);
  const rules = readRules(pack.rules);
  const parser = new GlrParser(rules.grammar, new LrTable(pack.table), PARSER_LIMITS);
  const system = {
    parser,
    detection: rules.detection,
    patterns: new StructuralTransfer(rules.patterns),
    transfer,
    closing,
  };
  const selection = viterbiSelection([new PairCounts(pack.wordPairs, senseKey)], transferredWords, senseOfWritten);
  const memoryOptions = chineseKoreanMemoryOptions(chinese, lexicon);
  const weights = Weights.parse(...pack.weights.default);
  const levels = Weights.parse(...pack.weights.default, pack.weights.walk);

  return {
    ...fromChinese(chinese, resources, segmented, [chunked, patterns(system)]),
    memoryOptions,
    examples: new Memory(...pack.examples, memoryOptions),
    liaison: korean.liaison,
    style: 'polite',
    systems: {
      default: {
        steps: [...segmented, chunked, patterns(system, ['NP', 'PP']), selection],
        templates: true,
        reordersFragments: true,
        withMemory: Weights.parse(pack.weights.memory),
        weights,
        model,
      },
      mates: {
        steps: [...segmented, chunked, patterns(system), selection, failSoft(levels)],
        templates: true,
        weights,
        model,
      },
    },
  };
}

export async function openChineseKorean(load: PackLoader): Promise<Pair> {
  const [pack, chinese, model] = await Promise.all([
    load<ChineseKoreanPack>('zh-ko.pack'),
    load<ChinesePack>('zh.pack'),
    load<LanguageModelArrays>('ko.pack'),
  ]);
  return chineseKorean(pack, new Chinese(chinese), openKoreanModel(model));
}
