import { PooledBase } from '../engines/examples/pooled-base.ts';
import { findHits, type Hit, type NamedMemory } from '../engines/matches/matches.ts';
import type { TemplateFinder } from '../engines/templates/finder.ts';
import { TermIndex } from '../engines/terms/term-index.ts';
import { baseFormsIn } from '../languages/base-forms.ts';
import type { AlignmentModel } from '../memory/aligner.ts';
import { alignCorpus, type BuildOptions, complete, CorpusBuilder, type Memory } from '../memory/index.ts';
import { Learned } from '../memory/learned.ts';
import type { Pair } from '../pairs/pair.ts';
import { LanguageModel, type WordModel } from '../search/language-model.ts';
import { SharedVocabulary } from '../search/mixture.ts';
import type { MemoryUnit } from '../text/bitext.ts';
import { isWord, tokenize } from '../text/tokens.ts';
import { templateFinder } from './template-finder.ts';
import type { Citation, LanguagePair, Resources } from './types.ts';

const LEARNED = 'This project';
/** What a sighting counts in the segments just confirmed, and in each memory beside the one before it. */
const LEARNED_WEIGHT = 2;
const LOWER_PRIORITY = 0.7;
/** The share of the language model that the confirmed segments have, once there are this many. */
const LEARNED_SHARE = 0.3;
const ENOUGH_UNITS = 50;
const MOST_CITATIONS = 50;
/** Of a document's pairs. Fewer teach nothing, and more would hold the worker up. */
const [FEWEST_STUDIED, MOST_STUDIED] = [5, 2000];
const LEAST_HINT = Math.log(0.1);

/** The translator's memories, terms and confirmed segments for one pair. */
export class Library {
  terms: TermIndex;
  readonly templates: TemplateFinder | undefined;
  /** Learned from a document's outside drafts. */
  outsideAlignment: AlignmentModel | undefined;
  private imported: readonly NamedMemory[] = [];
  private readonly learned = new Learned((older) => this.learningOptions(older));
  private vocabulary: SharedVocabulary | undefined;

  constructor(
    private readonly pair: Pair,
    private readonly languages: LanguagePair,
  ) {
    this.terms = this.indexTerms([]);
    this.templates = templateFinder(pair, languages.to, () => this.memories);
  }

  use({ memories, terms }: Resources): void {
    this.imported = memories.filter(({ memory }) => memory.size > 0);
    this.terms = this.indexTerms(terms);
  }

  learn(key: string, unit: MemoryUnit | undefined): void {
    this.learned.set(key, unit?.source.text.trim() && unit.target.text.trim() ? unit : undefined);
  }

  studyOutside(pairs: readonly { source: string; target: string }[]): void {
    // A lexicon says more than one document can.
    if (this.pair.lexical) return;
    const corpus = new CorpusBuilder();
    for (const pair of pairs.slice(0, MOST_STUDIED)) corpus.add(pair);
    this.outsideAlignment = pairs.length >= FEWEST_STUDIED ? complete(alignCorpus(corpus.finish())).model : undefined;
  }

  /** The highest priority first. */
  get memories(): NamedMemory[] {
    return [...this.learned.memories.map((memory) => ({ name: LEARNED, memory })), ...this.imported];
  }

  get hasImported(): boolean {
    return this.imported.length > 0;
  }

  hits(text: string, previous?: string, least?: number): Hit[] {
    return findHits(this.memories, text, previous, least);
  }

  importedHits(text: string, previous?: string): Hit[] {
    return findHits(this.imported, text, previous);
  }

  /** The aligned memories as one; undefined if there is none. */
  get base(): PooledBase | undefined {
    const members = [
      ...this.learned.memories.map((memory) => ({ base: memory.base!, weight: LEARNED_WEIGHT })),
      ...this.imported.flatMap(({ memory: { base } }, rank) => (base ? { base, weight: LOWER_PRIORITY ** rank } : [])),
    ];
    return members.length > 0 ? new PooledBase(members) : undefined;
  }

  /** The memories' language models mixed with a pack's, to which `share` of the whole is left. */
  model(pack: WordModel | undefined, share: number): WordModel | undefined {
    const learned = this.learned.memories;
    const units = learned.reduce((sum, { size }) => sum + size, 0);
    const trained = this.imported.filter(({ memory }) => memory.languageModel);
    const learnedShare = LEARNED_SHARE * Math.min(1, units / ENOUGH_UNITS);
    const parts: [LanguageModel, number][] = [
      ...(pack instanceof LanguageModel ? [[pack, share] as [LanguageModel, number]] : []),
      ...trained.map(({ memory }): [LanguageModel, number] => [memory.languageModel!, (1 - share) / trained.length]),
      // The newest units are the nearest in the document, so a small tier counts for more than its size.
      ...learned.map((memory): [LanguageModel, number] => [
        memory.languageModel!,
        learnedShare * Math.sqrt(memory.size / units),
      ]),
    ];
    if (parts.length <= 1) return parts[0]?.[0];
    const models = this.vocabulary?.models;
    if (models?.length !== parts.length || parts.some(([model], i) => model !== models[i])) {
      this.vocabulary = new SharedVocabulary(parts.map(([model]) => model));
    }
    return this.vocabulary!.mixture(parts.map(([, weight]) => weight));
  }

  concordance(text: string, side: 'source' | 'target', limit = MOST_CITATIONS): Citation[] {
    const seen = new Set<string>();
    const citations = this.memories.flatMap(({ name, memory }) =>
      memory.concordance(text, side, limit).map(({ unit, marks }) => {
        const { source, target } = memory.unit(unit);
        return { memory: name, source: source.text, target: target.text, marks };
      }),
    );
    return citations.filter(({ source, target }) => seen.size < seen.add(`${source}\n${target}`).size).slice(0, limit);
  }

  cite(source: string, target: string): Citation | undefined {
    const has = (text: string, part: string): boolean => text.toLowerCase().includes(part.toLowerCase());
    const searches = 4 * MOST_CITATIONS;
    return (
      this.concordance(source, 'source', searches).find((citation) => has(citation.target, target)) ??
      (isWord(target)
        ? this.concordance(target, 'target', searches).find((citation) => has(citation.source, source))
        : undefined)
    );
  }

  private indexTerms(terms: Resources['terms']): TermIndex {
    const { pair, languages } = this;
    return new TermIndex(terms, {
      source: { tokenize: pair.tokenize, baseForms: pair.baseForms ?? baseFormsIn(languages.from) },
      target: { tokenize, baseForms: baseFormsIn(languages.to) },
    });
  }

  /** A few units cannot be aligned from themselves, so what the larger memories know is passed on as hints. */
  private learningOptions(older: readonly Memory[]): BuildOptions {
    const bases = [...older, ...this.imported.map(({ memory }) => memory)].flatMap(({ base }) => base ?? []);
    const fromMemories = (key: string): string[] =>
      bases
        .flatMap((base) => base.fragments([{ key, looksLiteral: false }], 1))
        .flatMap(({ translations }) =>
          translations.filter(({ forward, words }) => forward > LEAST_HINT && words.length <= 2),
        )
        .flatMap(({ words }) =>
          words.length > 0 ? words.reduce((a, b) => (b.text.length > a.text.length ? b : a)).text.toLowerCase() : [],
        );
    const { memoryOptions } = this.pair;
    return { ...memoryOptions, hints: (key) => [...(memoryOptions.hints?.(key) ?? []), ...fromMemories(key)] };
  }
}
