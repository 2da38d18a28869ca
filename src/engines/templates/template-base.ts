import type { Chart } from '../../chart/chart.ts';
import { unitAt, unitWords } from '../../memory/corpus.ts';
import { sourceOf, targetOf, type ExampleBase, type ExampleBaseArrays } from '../../memory/index.ts';
import { SuffixArray, type Range } from '../../memory/suffix-array.ts';
import type { BoundForms } from '../../search/bound-forms.ts';
import { Cache } from '../../text/cache.ts';
import { StringTable } from '../../text/string-table.ts';
import { chosenWords } from '../chunks/chunks.ts';
import type { AlignedWord } from '../matches/aligned-text.ts';
import { anchor } from '../matches/anchoring.ts';
import { learnTemplates, type ArticleTest } from './learning.ts';
import { slotSpans } from './slot-spans.ts';
import type { Template } from './template.ts';

/** What learning needs to know of the two languages. */
export interface TemplateLanguages {
  /** A chart with the words and chunks of a source text. */
  analyze(text: string): Chart;
  /** Of the target language. */
  isArticle?: ArticleTest;
  bound?: BoundForms;
}

/** A token of the input. It is open if a slot could take it. */
export interface Sought {
  key: string;
  open: boolean;
}

/** So many occurrences of each phrase are looked at, which bounds the work whatever the size of the memory. */
const SAMPLED = 24;
const MOST_UNITS = 4;
const CACHED_UNITS = 2000;

function alignedTarget({ corpus, alignment }: ExampleBaseArrays, unit: number): AlignedWord[] {
  const { starts } = corpus.target;
  const forms = new StringTable(corpus.spellings.forms);
  const words = Array.from(corpus.spellings.ids.subarray(starts[unit], starts[unit + 1] - 1), (id): AlignedWord => {
    const form = forms.at(id);
    const text = form.trimStart();
    return { text, space: form.slice(0, form.length - text.length), sources: [] };
  });
  for (const link of alignment.links.subarray(alignment.offsets[unit], alignment.offsets[unit + 1]))
    words[targetOf(link)].sources.push(sourceOf(link));
  return words;
}

/** A particle becomes a word of its own, so that it stays in the template when its noun becomes a slot. */
const withoutParticles = (words: AlignedWord[], bound?: BoundForms): AlignedWord[] =>
  words.flatMap((word) => {
    const stem = word.text.slice(0, bound?.stemLength(word.text));
    return stem === word.text
      ? word
      : [
          { ...word, text: stem },
          { text: word.text.slice(stem.length), space: '', sources: [] },
        ];
  });

/** The templates of one memory. A unit's are learned when a segment first resembles it, so nothing is built ahead. */
export class TemplateBase {
  private readonly vocabulary: StringTable;
  private readonly suffixes: SuffixArray;
  private readonly learned = new Cache<Template[]>(CACHED_UNITS);

  constructor(
    private readonly base: ExampleBase,
    private readonly languages: TemplateLanguages,
    /** Units that are less like a clause are not learned from. */
    private readonly leastLikeness = 0,
  ) {
    const { corpus, index } = base.arrays;
    this.vocabulary = new StringTable(corpus.source.vocabulary);
    this.suffixes = new SuffixArray(corpus.source.tokens, index.sourceSuffixes);
  }

  /** Templates that may fit a clause, those of the likest unit first. `memory` is the name for their origin. */
  near(clause: readonly Sought[], memory: string): Template[] {
    return this.units(clause).flatMap((unit) =>
      this.learned.get(`${unit} ${memory}`, () => {
        const { source, target } = this.base.unit(unit);
        const chart = this.languages.analyze(source);
        const words = anchor(
          withoutParticles(alignedTarget(this.base.arrays, unit), this.languages.bound),
          chosenWords(chart),
        );
        const aligned = { tokens: chart.tokens, spans: slotSpans(chart), words, origin: { memory, source, target } };
        return learnTemplates(aligned, this.languages.isArticle);
      }),
    );
  }

  /** A unit can give a fitting template only if it has, in order, all the tokens that no slot could take. */
  private units(clause: readonly Sought[]): number[] {
    const { source } = this.base.arrays.corpus;
    const words = clause.map(({ key }) => this.vocabulary.indexOf(key));
    const needed = words.filter((_, at) => !clause[at].open);
    if (needed.includes(-1)) return [];
    const seen = new Set<number>();
    for (let start = 0; start < words.length; start++) {
      let range: Range | undefined = this.suffixes.all;
      for (let at = start; at < words.length && (range = this.suffixes.narrow(range, words[at])); at++) {
        if (at === start && clause[at].open) continue;
        for (const position of this.suffixes.sample(range, SAMPLED)) seen.add(unitAt(source, position));
        // Every occurrence of a longer phrase has now been seen.
        if (range.to - range.from <= SAMPLED) break;
      }
    }
    const hasNeeded = (unit: number): boolean =>
      unitWords(source, unit).reduce((found, word) => found + Number(word === needed[found]), 0) === needed.length;
    const likeness = this.base.similarityTo(clause.map(({ key }) => ({ key, looksLiteral: false })));
    return [...seen]
      .filter((unit) => hasNeeded(unit) && likeness(unit) >= this.leastLikeness)
      .sort((a, b) => likeness(b) - likeness(a) || b - a)
      .slice(0, MOST_UNITS);
  }
}
