export { alignCorpus, alignPair, type AlignmentArrays } from './aligner.ts';
export { buildExampleBase, indexCorpus, type BuildOptions, type ExampleBaseArrays } from './building.ts';
export { CorpusBuilder, type CorpusArrays, type Pair } from './corpus.ts';
export { ExampleBase, type Expansion, type Fragment, type Query } from './example-base.ts';
export { sourceOf, targetOf } from './links.ts';
export type { TargetWord, Translation } from './phrase-table.ts';
export { complete, type Task } from './task.ts';
export type { ConcordanceHit } from './concordance.ts';
export type { FuzzyMatch } from './fuzzy.ts';
export { matchPercent } from './match-score.ts';
export {
  Memory,
  MEMORY_FORMAT,
  MemoryBuilder,
  trainedMemory,
  trainMemory,
  type MemoryArrays,
  type MemoryIndex,
  type MemoryModel,
} from './memory.ts';
