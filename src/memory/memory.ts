import { LanguageModel, type LanguageModelArrays } from '../search/language-model.ts';
import type { MemoryUnit } from '../text/bitext.ts';
import type { Tag } from '../text/segment.ts';
import { tokenize } from '../text/tokens.ts';
import { alignCorpus, type AlignmentArrays } from './aligner.ts';
import { indexCorpus, type BuildOptions, type IndexArrays } from './building.ts';
import { Concordance, type ConcordanceHit, type Side } from './concordance.ts';
import { CorpusBuilder, unitCount, unitText, type CorpusArrays } from './corpus.ts';
import { ExampleBase } from './example-base.ts';
import { FuzzyMatcher, type FuzzyMatch } from './fuzzy.ts';
import { invertSide, type PostingArrays } from './postings.ts';
import { modelSide } from './target-model.ts';
import { complete, stage, type Task } from './task.ts';
import { textAt, TextsBuilder, type TextArrays } from './texts.ts';

/** Raised whenever a stored MemoryIndex or MemoryModel would be read wrongly. */
export const MEMORY_FORMAT = 3;

/** What matches and the concordance need. Plain data. */
export interface MemoryIndex {
  corpus: CorpusArrays;
  postings: PostingArrays;
  /** For each unit its `Extras` in JSON, or nothing if it has none. */
  extras: TextArrays;
}

/** What fragments need besides. Plain data, which shares no array with the index. */
export interface MemoryModel {
  index: IndexArrays;
  alignment: AlignmentArrays;
  languageModel: LanguageModelArrays;
}

export type MemoryArrays = [MemoryIndex, MemoryModel | undefined];

/** `previous` is true where it is the source of the unit before, as it mostly is. */
type Extras = [sourceTags: readonly Tag[], targetTags: readonly Tag[], previous?: string | true];

/** Takes units one at a time, so that an import can stream. */
export class MemoryBuilder {
  private readonly corpus: CorpusBuilder;
  private readonly extras = new TextsBuilder();
  private lastSource: string | undefined;

  constructor(options: BuildOptions) {
    this.corpus = new CorpusBuilder(options.tokenizeSource);
  }

  add({ source, target, previous }: MemoryUnit): void {
    this.corpus.add({ source: source.text, target: target.text });
    const extras: Extras = [source.tags, target.tags];
    if (previous !== undefined) extras.push(previous === this.lastSource || previous);
    const isPlain = source.tags.length + target.tags.length === 0 && previous === undefined;
    this.extras.add(isPlain ? '' : JSON.stringify(extras));
    this.lastSource = source.text;
  }

  /** Call it once, after the last unit. */
  *finish(): Task<MemoryIndex> {
    const corpus = yield* stage(0, 0.5, this.corpus.finishInSlices());
    const postings = yield* stage(0.5, 1, invertSide(corpus.source));
    return { corpus, postings, extras: this.extras.finish() };
  }
}

export function* trainMemory({ corpus }: MemoryIndex, options: BuildOptions): Task<MemoryModel> {
  // The step with the most scratch data goes first, while the least is held.
  const languageModel = yield* stage(0, 0.1, modelSide(corpus.target, options.modelWords));
  const alignment = yield* stage(0.1, 0.85, alignCorpus(corpus, options.hints));
  const index = yield* stage(0.85, 1, indexCorpus(corpus));
  return { index, alignment, languageModel };
}

/** Finishes and trains a memory at one go. */
export function trainedMemory(builder: MemoryBuilder, options: BuildOptions): Memory {
  const index = complete(builder.finish());
  return new Memory(index, complete(trainMemory(index, options)), options);
}

/** A translation memory, ready for questions. Opening one computes nothing. */
export class Memory {
  readonly size: number;
  /** These two come with the model. */
  readonly base: ExampleBase | undefined;
  readonly languageModel: LanguageModel | undefined;
  private readonly matcher: FuzzyMatcher;
  private readonly phrases: Concordance;

  /** The options must be those that it was built with. */
  constructor(
    private readonly index: MemoryIndex,
    private readonly model?: MemoryModel,
    { tokenizeSource = tokenize, modelWords }: BuildOptions = {},
  ) {
    const { corpus, postings } = index;
    this.size = unitCount(corpus.source);
    this.base = model && new ExampleBase({ corpus, index: model.index, alignment: model.alignment });
    this.languageModel = model && new LanguageModel(model.languageModel, {}, modelWords);
    this.matcher = new FuzzyMatcher(corpus.source, postings, tokenizeSource);
    this.phrases = new Concordance(corpus, model?.alignment, tokenizeSource);
  }

  get arrays(): MemoryArrays {
    return [this.index, this.model];
  }

  unit(unit: number): MemoryUnit {
    const { corpus, extras } = this.index;
    const [sourceTags, targetTags, previous] = JSON.parse(textAt(extras, unit) || '[[],[]]') as Extras;
    return {
      source: { text: unitText(corpus.source, unit), tags: sourceTags },
      target: { text: unitText(corpus.target, unit), tags: targetTags },
      ...(previous !== undefined && { previous: previous === true ? unitText(corpus.source, unit - 1) : previous }),
    };
  }

  /** Matches of `least` percent or more, by default 50, best first. Only identical text gets 100, and the latest of those comes first. */
  fuzzy(text: string, limit: number, least?: number): FuzzyMatch[] {
    return this.matcher.find(text, limit, least);
  }

  /** The units that have a phrase in any case, and after them those with words that begin so. */
  concordance(text: string, side: Side, limit: number): ConcordanceHit[] {
    return this.phrases.search(text, side, limit);
  }
}
