import { edgeScore, LENGTH_FACTOR, levelName, type Edge } from '../chart/chart.ts';
import type { Cues, Features } from '../chart/rendering.ts';
import { cueWeightName, type Weights } from '../chart/weights.ts';
import { MODEL_WEIGHT, REPETITION, WORD_BONUS } from './decoder.ts';
import { steps, type Derivation, type Placed } from './derivation.ts';
import { NO_WORD, type WordModel } from './language-model.ts';

/** How much the score of a translation changes with each weight. */
export class FeatureVector extends Map<string, number> {
  add(name: string, value: number): void {
    const sum = (this.get(name) ?? 0) + value;
    if (Math.abs(sum) < 1e-9) this.delete(name);
    else this.set(name, sum);
  }

  addAll(features: Iterable<Features[number]>, factor = 1): this {
    for (const [name, value] of features) this.add(name, factor * value);
    return this;
  }

  addOption({ slot, option }: Placed): void {
    this.addAll(option.features).addAll(slot.features ?? []);
    slot.cues.forEach((cues, question) => this.addCues(cues, option.keys[question]));
  }

  addCues({ subject, facts }: Cues, key: string): void {
    for (const fact of facts) this.add(cueWeightName(subject, fact, key), 1);
  }

  addEdge(edge: Edge, weights: Weights): void {
    const length = edge.end - edge.start;
    this.add(levelName(edge.engine), edge.quality * length ** (1 + weights.get(LENGTH_FACTOR)));
    // The score is not linear in the length factor, so this is its derivative.
    this.add(LENGTH_FACTOR, edgeScore(edge, weights) * length * Math.log(length));
  }

  /** The first two words are only context. */
  addWords(words: readonly number[], model: WordModel): void {
    for (let i = 2; i < words.length; i++)
      this.add(MODEL_WEIGHT, model.logProbability(words[i - 2], words[i - 1], words[i]));
    this.add(REPETITION, words.filter((word, i) => i >= 2 && word === words[i - 1]).length);
    this.add(WORD_BONUS, words.length - 2);
  }
}

export function featuresOf(derivation: Derivation, weights: Weights, model: WordModel): FeatureVector {
  const vector = new FeatureVector();
  const words = [NO_WORD, model.start];
  for (const step of steps(derivation)) {
    if ('slot' in step) {
      vector.addOption(step);
      words.push(...model.encode(step.option.text));
    } else if ('rendering' in step) {
      vector.addEdge(step, weights);
    } else {
      vector.addAll(step.features);
      for (const cues of step.cues) vector.addCues(cues, step.key);
    }
  }
  vector.addWords([...words, model.end], model);
  return vector;
}
