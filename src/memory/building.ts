import { alignCorpus, type AlignmentArrays } from './aligner.ts';
import type { Hints } from './cooccurrence.ts';
import { CorpusBuilder, type CorpusArrays, type Pair, type Tokenizer } from './corpus.ts';
import { findLiterals, maskLiterals } from './literals.ts';
import { sortSuffixes } from './suffix-array.ts';
import { complete, stage, type Task } from './task.ts';
import { sizeOf } from './vocabulary.ts';

export interface IndexArrays {
  sourceSuffixes: Uint32Array;
  targetSuffixes: Uint32Array;
  /** 1 for each source word that is copied rather than translated. */
  literals: Uint8Array;
  /** The source side with its literals masked. */
  masked: { tokens: Uint32Array; suffixes: Uint32Array };
}

/** Plain data: it can be stored and loaded as it is. The index and the alignment need only the corpus. */
export interface ExampleBaseArrays {
  corpus: CorpusArrays;
  index: IndexArrays;
  alignment: AlignmentArrays;
}

export interface BuildOptions {
  /** Must cut text as the charts will be cut, within the limits that `Tokenizer` states. */
  tokenizeSource?: Tokenizer;
  hints?: Hints;
  /** Cuts target text as the pack's language model does, where that has its own way. */
  modelWords?: (text: string) => string[];
}

export function* indexCorpus(corpus: CorpusArrays): Task<IndexArrays> {
  const { source, target } = corpus;
  const sourceSuffixes = yield* stage(0, 0.3, sortSuffixes(source.tokens, sizeOf(source.vocabulary)));
  const targetSuffixes = yield* stage(0.3, 0.6, sortSuffixes(target.tokens, sizeOf(target.vocabulary)));
  const literals = yield* stage(0.6, 0.7, findLiterals(corpus));
  const tokens = maskLiterals(source.tokens, literals);
  const suffixes = yield* stage(0.7, 1, sortSuffixes(tokens, literals.length + 1));
  return { sourceSuffixes, targetSuffixes, literals, masked: { tokens, suffixes } };
}

/** All the steps at one go. */
export function buildExampleBase(pairs: Iterable<Pair>, options: BuildOptions = {}): ExampleBaseArrays {
  const builder = new CorpusBuilder(options.tokenizeSource);
  for (const pair of pairs) builder.add(pair);
  const corpus = builder.finish();
  return { corpus, index: complete(indexCorpus(corpus)), alignment: complete(alignCorpus(corpus, options.hints)) };
}
