import { dataLines, type DataFile } from '../text/data-file.ts';
import { BONUS, type Cues, type Features, type Sequence, type Slot } from './rendering.ts';

/** The name of a cue's weight. */
export const cueWeightName = (subject: string, fact: string, key: string): string => `${subject}\t${fact}\t${key}`;

function inner<Value>(maps: Map<string, Map<string, Value>>, name: string): Map<string, Value> {
  let map = maps.get(name);
  if (!map) maps.set(name, (map = new Map()));
  return map;
}

/** For each fact of a question that has weights, its weights by key. */
export type CueWeights = readonly ReadonlyMap<string, number>[];

/** The engines' levels, the length factor and every other weight of a pipeline. An absent weight is 0, and one given twice is the sum. */
export class Weights {
  private readonly plain = new Map<string, number>();
  private byCue = new Map<string, Map<string, Map<string, number>>>();

  constructor(entries: Iterable<readonly [string, number]> = []) {
    for (const [name, value] of entries) this.add(name, value);
  }

  /** A line is a name, or a subject, a fact and a key, and then a number, with tabs between. */
  static parse(...files: DataFile[]): Weights {
    return new Weights(
      files.flatMap(dataLines).map((line) => {
        // A cue's subject may be empty, so a tab may open the line.
        const text = line.untrimmed.trimEnd();
        const tab = text.lastIndexOf('\t');
        const value = Number(text.slice(tab + 1));
        if (tab < 0 || !Number.isFinite(value)) line.fail('expected a name, a tab and a number');
        return [text.slice(0, tab), value];
      }),
    );
  }

  get(name: string): number {
    if (!name.includes('\t')) return this.plain.get(name) ?? 0;
    const [subject, fact, key] = name.split('\t');
    return this.byCue.get(subject)?.get(fact)?.get(key) ?? 0;
  }

  add(name: string, amount: number): void {
    const [subject, fact, key = name] = name.split('\t');
    const values = fact === undefined ? this.plain : inner(inner(this.byCue, subject), fact);
    values.set(key, (values.get(key) ?? 0) + amount);
  }

  /** These weights with another's plain ones added. The cues are shared, so it is cheap, and only for reading. */
  plus({ plain }: Weights): Weights {
    const sum = new Weights([...this.plain, ...plain]);
    sum.byCue = this.byCue;
    return sum;
  }

  *entries(): Generator<[string, number]> {
    yield* this.plain;
    for (const [subject, facts] of this.byCue) {
      for (const [fact, values] of facts)
        for (const [key, value] of values) yield [cueWeightName(subject, fact, key), value];
    }
  }

  sum(features: Features): number {
    let total = 0;
    for (const feature of features)
      total += (feature[0] === BONUS ? 1 : (this.plain.get(feature[0]) ?? 0)) * feature[1];
    return total;
  }

  ofCues({ subject, facts }: Cues): CueWeights {
    const found: Map<string, number>[] = [];
    const known = this.byCue.get(subject);
    if (!known) return found;
    for (const fact of facts) {
      const values = known.get(fact);
      if (values) found.push(values);
    }
    return found;
  }

  /** The score of each option, before any language model. `ofCues` may remember its answers. */
  ofOptions({ options, cues, features }: Slot, ofCues = (asked: Cues): CueWeights => this.ofCues(asked)): number[] {
    const shared = features ? this.sum(features) : 0;
    const scores = options.map((option) => shared + this.sum(option.features));
    for (let question = 0; question < cues.length; question++) {
      const found = ofCues(cues[question]);
      let key: string | undefined;
      let score = 0;
      for (let i = 0; i < options.length; i++) {
        // The forms of one sense stand together.
        if (options[i].keys[question] !== key) score = ofKey(found, (key = options[i].keys[question]));
        scores[i] += score;
      }
    }
    return scores;
  }

  /** The score of the arrangement alone, without its parts. */
  ofSequence({ features, cues, key }: Sequence, ofCues = (asked: Cues): CueWeights => this.ofCues(asked)): number {
    let total = this.sum(features);
    for (const asked of cues) total += ofKey(ofCues(asked), key);
    return total;
  }
}

function ofKey(weights: CueWeights, key: string): number {
  let total = 0;
  for (const values of weights) total += values.get(key) ?? 0;
  return total;
}
