import { StringTable } from '../text/string-table.ts';
import type { ExampleBaseArrays } from './building.ts';
import { project, TranslationCounter, type Projection, type Tally } from './extraction.ts';
import { link, sourceOf, targetOf } from './links.ts';
import { headOf } from './stems.ts';
import { SuffixArray, type Range } from './suffix-array.ts';
import { findEntry } from './translation-table.ts';

export interface TargetWord {
  /** The space before it in the example, or ''. */
  space: string;
  /** The position in the source phrase of the literal to be copied here, or -1. */
  copies: number;
  /** After a copy, only its ending. */
  text: string;
}

export interface Translation {
  /** None if the examples leave the phrase out. */
  words: readonly TargetWord[];
  /** Between positions in the phrase and in `words`. */
  links: readonly number[];
  /** Some of the units that it came from. */
  units: readonly number[];
  /** Its count in the sample. */
  count: number;
  /** The share of that count that the alignment supports fully. */
  consistency: number;
  /** Logarithms of the relative frequencies P(target | source) and P(source | target). */
  forward: number;
  backward: number;
  /** The same, word by word. */
  lexicalForward: number;
  lexicalBackward: number;
}

export interface PhraseEntry {
  /** Commonest first. */
  translations: readonly Translation[];
  sampled: number;
  /** The probability that the phrase changes places with what precedes it, and with what follows. */
  passesPrevious: number;
  passesNext: number;
  /** The same for passing several words. */
  jumpsBack: number;
  jumpsAhead: number;
}

/** A phrase has fewer translations than a word, and there are many more phrases to look up. */
const LIMITS = { word: { sample: 100, translations: 9 }, phrase: { sample: 48, translations: 6 } };
const LEAST_LEXICAL = 1e-3;
const USUAL_PASSING = 0.1;
const JUMP = 2;
/** A count is trusted as if this many more occurrences had gone another way. */
const DOUBT = 0.5;

/** Extracts and scores the translations of a phrase when it is asked for (Callison-Burch et al. 2005). */
export class PhraseTable {
  private readonly sourceWords: StringTable;
  private readonly targetWords: StringTable;
  private readonly forms: StringTable;
  private readonly targetIndex: SuffixArray;
  private readonly knownForms: TargetWord[] = [];
  private readonly knownHeads = new Map<number, number>();

  constructor(private readonly arrays: ExampleBaseArrays) {
    const { source, target, spellings } = arrays.corpus;
    this.sourceWords = new StringTable(source.vocabulary);
    this.targetWords = new StringTable(target.vocabulary);
    this.forms = new StringTable(spellings.forms);
    this.targetIndex = new SuffixArray(target.tokens, arrays.index.targetSuffixes);
  }

  /** `holes` are the positions in the phrase of masked literals. */
  entry(index: SuffixArray, range: Range, holes: readonly number[], most: number): PhraseEntry {
    const { target, spellings } = this.arrays.corpus;
    const limits = range.length === 1 ? LIMITS.word : LIMITS.phrase;
    const translations = Math.min(most, limits.translations);
    const counter = new TranslationCounter();
    let [sampled, linked, passesPrevious, passesNext, jumpsBack, jumpsAhead] = [0, 0, 0, 0, 0, 0];
    for (const position of index.sample(range, Math.ceil((limits.sample * translations) / limits.translations))) {
      const found = project(this.arrays, position, range.length);
      if (!found) continue;
      sampled++;
      if (found.start < found.end) linked++;
      if (found.passedBefore > 0) passesPrevious++;
      if (found.passedAfter > 0) passesNext++;
      if (found.passedBefore >= JUMP) jumpsBack++;
      if (found.passedAfter >= JUMP) jumpsAhead++;
      const copies = this.findCopies(found, holes);
      if (copies.includes(-1)) continue;
      const base = target.starts[found.unit];
      const numbered = (ids: Uint32Array) => (j: number) => {
        const hole = copies.indexOf(j);
        return hole < 0 ? ids[base + j] : -1 - hole - (this.form(base + j, hole).text.codePointAt(0) ?? 0) * 16;
      };
      counter.add(found, range.length, numbered(target.tokens), numbered(spellings.ids));
    }
    const share = (count: number): number => (Math.min(count, linked) + USUAL_PASSING) / (linked + 1);
    return {
      translations: counter.best(translations).map((tally) => this.score(tally, range, sampled, holes)),
      sampled,
      passesPrevious: share(passesPrevious),
      passesNext: share(passesNext),
      jumpsBack: share(jumpsBack),
      jumpsAhead: share(jumpsAhead),
    };
  }

  /** Where the translation has each literal, or -1. */
  private findCopies({ unit, sourceStart, start, end }: Projection, holes: readonly number[]): number[] {
    const { source, target } = this.arrays.corpus;
    const copies: number[] = [];
    for (const hole of holes) {
      const word = source.tokens[source.starts[unit] + sourceStart + hole];
      let j = start;
      while (j < end && (this.original(target.tokens[target.starts[unit] + j]) !== word || copies.includes(j))) j++;
      copies.push(j < end ? j : -1);
    }
    return copies;
  }

  /** The source word of which a target word would be a copy. */
  private original(word: number): number {
    let head = this.knownHeads.get(word);
    if (head === undefined)
      this.knownHeads.set(word, (head = this.sourceWords.indexOf(headOf(this.targetWords.at(word)))));
    return head;
  }

  private form(position: number, copies: number): TargetWord {
    const id = this.arrays.corpus.spellings.ids[position];
    if (!this.knownForms[id]) {
      const form = this.forms.at(id);
      const text = form.trimStart();
      this.knownForms[id] = { space: form.slice(0, form.length - text.length), copies: -1, text };
    }
    const word = this.knownForms[id];
    return copies < 0 ? word : { space: word.space, copies, text: word.text.slice(headOf(word.text).length) };
  }

  private score(tally: Tally, range: Range, sampled: number, holes: readonly number[]): Translation {
    const { corpus, alignment } = this.arrays;
    const { count, example, units } = tally;
    const { unit, sourceStart, start, end } = example;
    const [sourceAt, targetAt] = [corpus.source.starts[unit] + sourceStart, corpus.target.starts[unit]];
    const source = corpus.source.tokens.subarray(sourceAt, sourceAt + range.length);
    const target = corpus.target.tokens.subarray(targetAt + start, targetAt + end);
    const copies = this.findCopies(example, holes);
    const words: TargetWord[] = [];
    for (let j = start; j < end; j++) words.push(this.form(targetAt + j, holes[copies.indexOf(j)] ?? -1));
    const links: number[] = [];
    for (let k = alignment.offsets[unit]; k < alignment.offsets[unit + 1]; k++) {
      const i = sourceOf(alignment.links[k]) - sourceStart;
      const j = targetOf(alignment.links[k]) - start;
      if (i >= 0 && i < source.length && j >= 0 && j < target.length) links.push(link(i, j));
    }
    const forward = Math.log(count / (sampled + DOUBT));
    // Targets with holes are not indexed, and the empty one has no count.
    const found = holes.length === 0 && start < end ? this.targetIndex.find(target) : undefined;
    const together = (count * (range.to - range.from)) / sampled;
    const backward = found ? Math.log(together / (Math.max(together, found.to - found.from) + DOUBT)) : forward;
    const [lexicalForward, lexicalBackward] = this.lexicalWeights(source, target, holes, words);
    const consistency = tally.consistent / count;
    return { words, links, units, count, consistency, forward, backward, lexicalForward, lexicalBackward };
  }

  /** Each word is explained by the word of the other side that explains it best. Copies need no explaining. */
  private lexicalWeights(
    source: Uint32Array,
    target: Uint32Array,
    holes: readonly number[],
    words: readonly TargetWord[],
  ): [forward: number, backward: number] {
    const { model } = this.arrays.alignment;
    const ofTarget = words.map((word): number => (word.copies < 0 ? LEAST_LEXICAL : 1));
    let backward = 0;
    for (let i = 0; i < source.length; i++) {
      if (holes.includes(i)) continue;
      let best = LEAST_LEXICAL;
      for (let j = 0; j < target.length; j++) {
        const entry = findEntry(model.table, model.source.ofWord[source[i]], model.target.ofWord[target[j]]);
        if (entry < 0) continue;
        best = Math.max(best, model.table.backward[entry]);
        ofTarget[j] = Math.max(ofTarget[j], model.table.forward[entry]);
      }
      backward += Math.log(best);
    }
    return [ofTarget.reduce((sum, probability) => sum + Math.log(probability), 0), backward];
  }
}
