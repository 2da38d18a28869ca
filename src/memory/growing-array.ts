type Numbers = Uint8Array | Uint16Array | Uint32Array | Float32Array;

/** A typed array whose final length is not known yet. */
export class GrowingArray<Values extends Numbers> {
  length = 0;
  private values: Values;

  constructor(private readonly Type: new (length: number) => Values) {
    this.values = new Type(256);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(1);
    this.values[this.length++] = value;
  }

  append(values: ArrayLike<number>): void {
    this.reserve(values.length);
    this.values.set(values, this.length);
    this.length += values.length;
  }

  /** A copy with no spare room, since IndexedDB stores the whole buffer behind a view. */
  finish(): Values {
    return this.values.slice(0, this.length) as Values;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.values.length) return;
    const larger = new this.Type(Math.ceil(1.5 * (this.length + count)));
    larger.set(this.values);
    this.values = larger;
  }
}
