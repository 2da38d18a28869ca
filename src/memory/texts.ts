import { GrowingArray } from './growing-array.ts';

/** In UTF-8, text n is `bytes[offsets[n]..offsets[n + 1]]`. */
export interface TextArrays {
  bytes: Uint8Array;
  offsets: Uint32Array;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const scratch = new Uint8Array(1 << 14);

export const textAt = ({ bytes, offsets }: TextArrays, index: number): string =>
  decoder.decode(bytes.subarray(offsets[index], offsets[index + 1]));

export class TextsBuilder {
  private readonly bytes = new GrowingArray(Uint8Array);
  private readonly offsets = new GrowingArray(Uint32Array);

  constructor() {
    this.offsets.push(0);
  }

  add(text: string): void {
    // A buffer for each text would cost more than the encoding.
    if (3 * text.length > scratch.length) this.bytes.append(encoder.encode(text));
    else if (text) this.bytes.append(scratch.subarray(0, encoder.encodeInto(text, scratch).written));
    this.offsets.push(this.bytes.length);
  }

  finish(): TextArrays {
    return { bytes: this.bytes.finish(), offsets: this.offsets.finish() };
  }
}
