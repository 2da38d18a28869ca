import { Chart } from '../chart/chart.ts';
import { runPipeline } from '../chart/pipeline.ts';
import { CHUNKS } from '../engines/chunks/chunks.ts';
import type { NamedMemory } from '../engines/matches/matches.ts';
import { TemplateFinder } from '../engines/templates/finder.ts';
import { wordingOf } from '../languages/wording.ts';
import type { Pair } from '../pairs/pair.ts';

const PACK_EXAMPLES = 'the pack’s examples';
/** Analysing the pack's remoter examples takes long and does not improve the drafts. */
const PACK_LIKENESS = 0.2;

/** Undefined if no pipeline of the pair has templates. */
export function templateFinder(pair: Pair, to: string, memories: () => NamedMemory[]): TemplateFinder | undefined {
  const system = Object.values(pair.systems).find(({ templates }) => templates);
  if (!system) return undefined;
  // Slots need only words and chunks, so the parser is spared.
  const chunking = system.steps.findIndex(({ name }) => name === CHUNKS);
  const steps = chunking < 0 ? system.steps : system.steps.slice(0, chunking + 1);
  const own = pair.examples ? [{ name: PACK_EXAMPLES, memory: pair.examples, leastLikeness: PACK_LIKENESS }] : [];
  const { articles = [] } = wordingOf(to);
  return new TemplateFinder(() => [...memories(), ...own], {
    analyze: (text) => runPipeline({ steps }, new Chart(text, pair.tokenize(text))),
    bound: pair.liaison?.bound,
    isArticle: (word, next) => articles.some((article) => word === (pair.liaison?.(article, next) ?? article)),
  });
}
