import type { SideArrays } from '../../memory/corpus.ts';
import type { ExampleBase } from '../../memory/index.ts';
import { type Range, SuffixArray } from '../../memory/suffix-array.ts';
import { BOUNDARY } from '../../memory/vocabulary.ts';
import { Cache } from '../../text/cache.ts';
import { StringTable } from '../../text/string-table.ts';
import { isUnspaced, tokenize } from '../../text/tokens.ts';
import { type Cooccurrences, expectedMeetings, type Meetings } from './association.ts';
import { REACH } from './pair-counts.ts';

/** Of the rarer word's occurrences, this many are looked at. */
const SAMPLE = 300;
/** A sighting in the translator's own text counts as this many in the pack's. */
const WEIGHT = 2;
/** In script without spaces a token is a character, and a word about two. */
const UNSPACED_REACH = 2 * REACH;

interface Phrase {
  words: number[];
  range?: Range;
}

const frequency = ({ range }: Phrase): number => (range ? range.to - range.from : 0);

/** One side of a memory as monolingual text. It counts on demand, with the suffix array that the memory has anyway. */
class SideCounts implements Cooccurrences {
  private readonly vocabulary: StringTable;
  private readonly index: SuffixArray;
  private readonly phrases = new Cache<Phrase>(5000);

  constructor({ vocabulary, tokens }: SideArrays, suffixes: Uint32Array) {
    this.vocabulary = new StringTable(vocabulary);
    this.index = new SuffixArray(tokens, suffixes);
  }

  meetings(a: string, b: string): Meetings {
    const [rare, common] = [this.find(a), this.find(b)].sort((x, y) => frequency(x) - frequency(y));
    if (!rare.range) return { seen: 0, expected: 0 };
    const reach = isUnspaced(a) ? UNSPACED_REACH : REACH;
    const sample = this.index.sample(rare.range, SAMPLE);
    const met = sample.filter(
      (at) =>
        this.occurs(common.words, at + rare.words.length, 1, reach) ||
        this.occurs(common.words, at - common.words.length, -1, reach),
    );
    return {
      seen: (WEIGHT * met.length * frequency(rare)) / sample.length,
      expected: WEIGHT * expectedMeetings(frequency(rare), frequency(common), this.index.tokens.length, reach),
    };
  }

  private find(text: string): Phrase {
    return this.phrases.get(text, () => {
      const words = tokenize(text).map(({ key }) => this.vocabulary.indexOf(key));
      return { words, range: words.length > 0 ? this.index.find(words) : undefined };
    });
  }

  /** Whether the words start at one of `reach` places from `from` on, in the direction of `step` and the same unit. */
  private occurs(words: readonly number[], from: number, step: 1 | -1, reach: number): boolean {
    const { tokens } = this.index;
    for (let at = from; Math.abs(at - from) < reach; at += step) {
      const nearEnd = step > 0 ? at : at + words.length - 1;
      if (at < 0 || tokens[nearEnd] === BOUNDARY) return false;
      if (tokens[at] === words[0] && words.every((word, i) => tokens[at + i] === word)) return true;
    }
    return false;
  }
}

const opened = new WeakMap<ExampleBase, Record<'source' | 'target', Cooccurrences>>();

export function memoryCounts(base: ExampleBase): Record<'source' | 'target', Cooccurrences> {
  if (!opened.has(base)) {
    const { corpus, index } = base.arrays;
    opened.set(base, {
      source: new SideCounts(corpus.source, index.sourceSuffixes),
      target: new SideCounts(corpus.target, index.targetSuffixes),
    });
  }
  return opened.get(base)!;
}
