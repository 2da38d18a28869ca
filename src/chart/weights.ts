import { dataLines, type DataFile } from '../text/data-file.ts';
import type { Features, Option, Sequence, Slot } from './rendering.ts';

/** Joins a cue and a key into the name of their weight. */
export const cueWeightName = (cue: string, key: string): string => `${cue}\t${key}`;

/** The engines' levels, the length factor and every other weight of a pipeline. An absent weight is 0. */
export class Weights {
  private readonly plain = new Map<string, number>();
  private readonly byCue = new Map<string, Map<string, number>>();

  constructor(entries: Iterable<readonly [string, number]> = []) {
    for (const [name, value] of entries) this.add(name, value);
  }

  /** A line is a name, or a cue and a key, and then a number, with tabs between. */
  static parse(file: DataFile): Weights {
    return new Weights(
      dataLines(file).map((line) => {
        const tab = line.text.lastIndexOf('\t');
        const value = Number(line.text.slice(tab + 1));
        if (tab < 0 || !Number.isFinite(value)) line.fail('expected a name, a tab and a number');
        return [line.text.slice(0, tab), value];
      }),
    );
  }

  get(name: string): number {
    const tab = name.indexOf('\t');
    return (tab < 0 ? this.plain.get(name) : this.byCue.get(name.slice(0, tab))?.get(name.slice(tab + 1))) ?? 0;
  }

  add(name: string, amount: number): void {
    const tab = name.indexOf('\t');
    let values = this.plain;
    if (tab >= 0) {
      const cue = name.slice(0, tab);
      values = this.byCue.get(cue) ?? new Map<string, number>();
      this.byCue.set(cue, values);
    }
    const key = name.slice(tab + 1);
    values.set(key, (values.get(key) ?? 0) + amount);
  }

  *entries(): Generator<[string, number]> {
    yield* this.plain;
    for (const [cue, values] of this.byCue) for (const [key, value] of values) yield [cueWeightName(cue, key), value];
  }

  sum(features: Features): number {
    let total = 0;
    for (const feature of features) total += (this.plain.get(feature[0]) ?? 0) * feature[1];
    return total;
  }

  /** The score of each option, before any language model. */
  ofOptions(slot: Slot): number[] {
    const shared = slot.features ? this.sum(slot.features) : 0;
    const scores = slot.options.map((option: Option) => shared + this.sum(option.features));
    slot.cues.forEach((cues, question) => {
      for (const cue of cues) {
        const values = this.byCue.get(cue);
        if (values) slot.options.forEach((option, i) => (scores[i] += values.get(option.keys[question]) ?? 0));
      }
    });
    return scores;
  }

  /** The score of the arrangement alone, without its parts. */
  ofSequence({ features, cues, key }: Sequence): number {
    let total = this.sum(features);
    for (const cue of cues) total += this.byCue.get(cue)?.get(key) ?? 0;
    return total;
  }
}
