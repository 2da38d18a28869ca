import { SOURCE } from '../../chart/pipeline.ts';
import { respelledStep, type Respell } from '../../chart/respelling.ts';
import { TERMS } from '../../engines/terms/terms.ts';
import { chineseModelWords } from '../../languages/zh/generation/model.ts';
import { toTraditional, traditionalStandard, type TraditionalTables } from '../../languages/zh/generation/script.ts';
import { complete, Memory, MemoryBuilder, trainMemory, type BuildOptions } from '../../memory/index.ts';
import { LanguageModel, type Aliases, type LanguageModelArrays } from '../../search/language-model.ts';
import { plainSegment } from '../../text/segment.ts';
import type { PackLoader, Pair } from '../pair.ts';

/** The contents of `zh-hant.pack`. */
export interface TraditionalPack extends TraditionalTables {
  /** In Simplified script. */
  examples: { source: string; target: string }[];
}

/** The engines of the translator's own words, on which the pack's rules may build. */
const OWN_WORDS = [TERMS, 'memory', SOURCE];

/** The Simplified model, which reads a Traditional character as its alias. */
class TraditionalModel extends LanguageModel {
  constructor(
    arrays: LanguageModelArrays,
    simplified: Aliases,
    private readonly respell: Respell,
  ) {
    super(arrays, simplified, chineseModelWords);
  }

  override completions(previous: number, letters: string): readonly string[] {
    return super.completions(previous, letters).map((word) => this.respell(word));
  }
}

function exampleMemory({ examples }: TraditionalPack, respell: Respell, options: BuildOptions): Memory {
  const builder = new MemoryBuilder(options);
  for (const { source, target } of examples)
    builder.add({ source: plainSegment(source), target: plainSegment(respell(target)) });
  const index = complete(builder.finish());
  return new Memory(index, complete(trainMemory(index, options)), options);
}

/** The pair in the script that a language code asks for. Only the pack's own text is converted. */
export async function inScriptOf(code: string, pair: Pair, load: PackLoader): Promise<Pair> {
  const standard = traditionalStandard(code);
  if (!standard) return pair;
  const [pack, arrays] = await Promise.all([
    load<TraditionalPack>('zh-hant.pack'),
    load<LanguageModelArrays>('zh-model.pack'),
  ]);
  const respell = toTraditional(pack, standard);
  const model = new TraditionalModel(arrays, pack.simplified, respell);
  const { hints } = pair.memoryOptions;
  const memoryOptions = {
    ...pair.memoryOptions,
    hints: hints && ((key: string) => hints(key).map((word) => respell(word))),
  };
  const systems = Object.entries(pair.systems).map(([name, system]) => {
    const steps = system.steps.map((step) => respelledStep(step, respell, OWN_WORDS));
    return [name, { ...system, steps, model: system.model && model }] as const;
  });
  const examples = exampleMemory(pack, respell, memoryOptions);
  return { ...pair, respell, memoryOptions, examples, systems: Object.fromEntries(systems) };
}
