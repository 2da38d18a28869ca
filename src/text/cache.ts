/** Remembers results by key. It starts afresh when full, so that a long day's work does not fill the memory. */
export class Cache<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly limit = 30_000) {}

  get(key: string, compute: (key: string) => Value): Value {
    let value = this.values.get(key);
    if (value === undefined) {
      if (this.values.size >= this.limit) this.values.clear();
      value = compute(key);
      this.values.set(key, value);
    }
    return value;
  }
}
