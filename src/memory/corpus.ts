import type { StringArrays } from '../text/string-table.ts';
import { tokenize, type Token } from '../text/tokens.ts';
import { GrowingArray } from './growing-array.ts';
import { SpellingRecorder, type SpellingArrays } from './spellings.ts';
import { BOUNDARY, Numbering } from './vocabulary.ts';

export interface Pair {
  source: string;
  target: string;
}

export type Tokenizer = (text: string) => Token[];

/** One language of a parallel corpus. */
export interface SideArrays {
  /** In UTF-8, unit u is `bytes[offsets[u]..offsets[u + 1]]`. */
  texts: { bytes: Uint8Array; offsets: Uint32Array };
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

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const unitCount = (side: SideArrays): number => side.starts.length - 1;

export const unitText = ({ texts }: SideArrays, unit: number): string =>
  decoder.decode(texts.bytes.subarray(texts.offsets[unit], texts.offsets[unit + 1]));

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
  private readonly bytes = new GrowingArray(Uint8Array);
  private readonly offsets = new GrowingArray(Uint32Array);
  private readonly tokens = new GrowingArray(Uint32Array);
  private readonly starts = new GrowingArray(Uint32Array);
  private readonly words = new Numbering();

  constructor() {
    this.offsets.push(0);
    this.starts.push(0);
  }

  add(text: string, tokens: readonly Token[]): void {
    this.bytes.append(encoder.encode(text));
    this.offsets.push(this.bytes.length);
    // A lone soft hyphen has an empty key, which would pass for a boundary.
    for (const token of tokens) this.tokens.push(this.words.id(token.key || token.text));
    this.tokens.push(BOUNDARY);
    this.starts.push(this.tokens.length);
  }

  finish(): SideArrays {
    const { strings, renumbered } = this.words.sorted();
    const tokens = this.tokens.finish();
    for (let i = 0; i < tokens.length; i++) tokens[i] = renumbered[tokens[i]];
    const texts = { bytes: this.bytes.finish(), offsets: this.offsets.finish() };
    return { texts, vocabulary: strings, tokens, starts: this.starts.finish() };
  }
}

/** Takes pairs one at a time, so that an import can stream. */
export class CorpusBuilder {
  private readonly source = new SideBuilder();
  private readonly target = new SideBuilder();
  private readonly spellings = new SpellingRecorder();

  /** The source must be cut as the input will be. */
  constructor(private readonly tokenizeSource: Tokenizer = tokenize) {}

  add({ source, target }: Pair): void {
    const sourceTokens = this.tokenizeSource(source);
    const targetTokens = tokenize(target);
    this.source.add(source, sourceTokens);
    this.target.add(target, targetTokens);
    this.spellings.add(target, targetTokens, sourceTokens);
  }

  finish(): CorpusArrays {
    return { source: this.source.finish(), target: this.target.finish(), spellings: this.spellings.finish() };
  }
}
