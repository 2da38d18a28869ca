type Numbers = Uint8Array | Uint16Array | Uint32Array | Float32Array;

const LARGEST_BLOCK = 1 << 20;

/** A typed array whose final length is not known yet. It grows by blocks, so that growing leaves no garbage. */
export class GrowingArray<Values extends Numbers> {
  length = 0;
  private full: Numbers[] = [];
  private block: Values;
  private used = 0;

  constructor(private readonly Type: new (length: number) => Values) {
    this.block = new Type(256);
  }

  push(value: number): void {
    if (this.used === this.block.length) this.reserve(1);
    this.block[this.used++] = value;
    this.length++;
  }

  append(values: ArrayLike<number>): void {
    this.reserve(values.length);
    this.block.set(values, this.used);
    this.used += values.length;
    this.length += values.length;
  }

  /** Hands the values over and is empty again. They have no spare room, since IndexedDB stores the whole buffer behind a view. */
  finish(): Values {
    const values = new this.Type(this.length);
    let at = 0;
    for (const block of [...this.full, this.block.subarray(0, this.used)]) {
      values.set(block, at);
      at += block.length;
    }
    this.full = [];
    this.block = new this.Type(0);
    this.length = this.used = 0;
    return values;
  }

  private reserve(count: number): void {
    if (this.used + count <= this.block.length) return;
    this.full.push(this.block.subarray(0, this.used));
    this.block = new this.Type(Math.max(count, Math.min(this.length, LARGEST_BLOCK)));
    this.used = 0;
  }
}
