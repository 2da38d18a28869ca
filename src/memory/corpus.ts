import type { StringArrays } from '../text/string-table.ts';
import { GrowingArray } from './growing-array.ts';
import { SpellingRecorder, type SpellingArrays } from './spellings.ts';
import { complete, type Task } from './task.ts';
import { textAt, TextsBuilder, type TextArrays } from './texts.ts';
import { BOUNDARY } from './vocabulary.ts';
import { WordReader, type Tokenizer } from './word-reader.ts';

export interface Pair {
  source: string;
  target: string;
}

export type { Tokenizer };

/** One language of a parallel corpus. */
export interface SideArrays {
  texts: TextArrays;
  /** The tokens' keys, sorted. */
  vocabulary: StringArrays;
  /** Every unit's words by number, with a boundary after each unit. */
  tokens: Uint32Array;
  /** Where each unit starts in `tokens`, and at last their length. */
  starts: Uint32Array;
}

export interface CorpusArrays {
  source: SideArrays;
  target: SideArrays;
  spellings: SpellingArrays;
}

export const unitCount = (side: SideArrays): number => side.starts.length - 1;

export const unitText = ({ texts }: SideArrays, unit: number): string => textAt(texts, unit);

export const unitWords = ({ tokens, starts }: SideArrays, unit: number): Uint32Array =>
  tokens.subarray(starts[unit], starts[unit + 1] - 1);

/** The unit that holds a position of `tokens`. */
export function unitAt({ starts }: SideArrays, position: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle;
  }
  return low;
}

class SideBuilder {
  private readonly texts = new TextsBuilder();
  private readonly tokens = new GrowingArray(Uint32Array);
  private readonly starts = new GrowingArray(Uint32Array);
  readonly reader: WordReader;

  constructor(tokenizer?: Tokenizer) {
    this.reader = new WordReader(tokenizer);
    this.starts.push(0);
  }

  add(text: string): void {
    const { reader, tokens } = this;
    reader.read(text);
    this.texts.add(text);
    tokens.append(reader.words.subarray(0, reader.count));
    tokens.push(BOUNDARY);
    this.starts.push(tokens.length);
  }

  finish(): SideArrays {
    const { strings, renumbered } = this.reader.vocabulary.sorted();
    const tokens = this.tokens.finish();
    for (let i = 0; i < tokens.length; i++) tokens[i] = renumbered[tokens[i]];
    return { texts: this.texts.finish(), vocabulary: strings, tokens, starts: this.starts.finish() };
  }
}

/** Takes pairs one at a time, so that an import can stream. It can be finished only once. */
export class CorpusBuilder {
  private readonly source: SideBuilder;
  private readonly target = new SideBuilder();
  private readonly spellings = new SpellingRecorder();

  /** The source must be cut as the input will be. */
  constructor(tokenizeSource?: Tokenizer) {
    this.source = new SideBuilder(tokenizeSource);
  }

  add({ source, target }: Pair): void {
    this.source.add(source);
    this.target.add(target);
    this.spellings.add(target, this.target.reader, this.source.reader);
  }

  finish(): CorpusArrays {
    return complete(this.finishInSlices());
  }

  *finishInSlices(): Task<CorpusArrays> {
    const source = this.source.finish();
    yield 1 / 3;
    const target = this.target.finish();
    yield 2 / 3;
    return { source, target, spellings: this.spellings.finish() };
  }
}
