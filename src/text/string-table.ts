export interface StringArrays {
  characters: Uint16Array;
  /** String i is `characters[offsets[i]..offsets[i + 1]]`. */
  offsets: Uint32Array;
}

export function packStrings(strings: readonly string[]): StringArrays {
  const offsets = new Uint32Array(strings.length + 1);
  strings.forEach((text, index) => (offsets[index + 1] = offsets[index] + text.length));
  const characters = new Uint16Array(offsets[strings.length]);
  strings.forEach((text, index) => {
    for (let i = 0; i < text.length; i++) characters[offsets[index] + i] = text.charCodeAt(i);
  });
  return { characters, offsets };
}

/** Up to this length, a call of the browser's decoder costs more than a loop. */
const SHORT = 12;
const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });

/** Strings by number. The searches need them sorted by code unit, as `Array.sort` leaves them. */
export class StringTable {
  constructor(private readonly arrays: StringArrays) {}

  get size(): number {
    return this.arrays.offsets.length - 1;
  }

  at(index: number): string {
    const { characters, offsets } = this.arrays;
    const [start, end] = [offsets[index], offsets[index + 1]];
    if (end - start > SHORT) return decoder.decode(characters.subarray(start, end));
    let text = '';
    for (let at = start; at < end; at++) text += String.fromCharCode(characters[at]);
    return text;
  }

  /** -1 if absent. */
  indexOf(text: string): number {
    const index = this.firstWithPrefix(text);
    const { offsets } = this.arrays;
    return index >= 0 && offsets[index + 1] - offsets[index] === text.length ? index : -1;
  }

  /** -1 if no string begins so. */
  firstWithPrefix(prefix: string, from = 0, to = this.size): number {
    const first = this.search(prefix, 0, from, to);
    return first < this.size && this.comparePrefix(first, prefix) === 0 ? first : -1;
  }

  /** The strings that begin so, end exclusive. */
  rangeOf(prefix: string): [from: number, to: number] {
    const from = this.search(prefix, 0, 0, this.size);
    const isEmpty = from === this.size || this.comparePrefix(from, prefix) !== 0;
    return [from, isEmpty ? from : this.search(prefix, 1, from, this.size)];
  }

  /** The first string that compares with the prefix as `least` or more. */
  private search(prefix: string, least: number, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.comparePrefix(middle, prefix) < least) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private comparePrefix(index: number, prefix: string): number {
    const { characters, offsets } = this.arrays;
    const start = offsets[index];
    const length = offsets[index + 1] - start;
    for (let i = 0; i < prefix.length; i++) {
      if (i === length) return -1;
      const difference = characters[start + i] - prefix.charCodeAt(i);
      if (difference !== 0) return difference;
    }
    return 0;
  }
}
