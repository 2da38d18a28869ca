import { Cache } from '../text/cache.ts';
import { NO_WORD, SENTENCE_END, SENTENCE_START, type LanguageModel, type WordModel } from './language-model.ts';

const REMEMBERED = 1 << 12;

/** Numbers words once for several language models, each of which has its own numbers. All must cut text alike. */
export class SharedVocabulary {
  private readonly ids = new Map<string, number>();
  /** For each model, its number for each shared one. */
  private readonly own: number[][];
  private readonly encodings = new Cache<readonly number[]>();

  constructor(readonly models: readonly LanguageModel[]) {
    this.own = models.map(() => []);
  }

  /** The weighted mean of the models' probabilities. A model that lacks a word cannot veto it. */
  mixture(weights: readonly number[]): WordModel {
    const total = weights.reduce((a, b) => a + b);
    const shares = weights.map((weight) => weight / total);
    const { models, own } = this;
    // A search asks about the same trigrams many times. Each has one place here, and the latest takes it.
    const trigrams = new Int32Array(3 * REMEMBERED).fill(-2);
    const scores = new Float64Array(REMEMBERED);
    return {
      start: this.id(SENTENCE_START),
      end: this.id(SENTENCE_END),
      encode: (text) => this.encodings.get(text, () => models[0].cut(text).map((word) => this.id(word))),
      completions: (previous, letters) =>
        models.flatMap((model, m) => model.completions(previous < 0 ? NO_WORD : own[m][previous], letters)),
      logProbability(first, second, word) {
        const place = (Math.imul(Math.imul(first, 0x9e3779b1) + second, 0x85ebca6b) + word) & (REMEMBERED - 1);
        if (trigrams[3 * place] === first && trigrams[3 * place + 1] === second && trigrams[3 * place + 2] === word)
          return scores[place];
        trigrams[3 * place] = first;
        trigrams[3 * place + 1] = second;
        trigrams[3 * place + 2] = word;
        let probability = 0;
        for (let m = 0; m < models.length; m++) {
          const ids = own[m];
          probability +=
            shares[m] *
            Math.exp(
              models[m].logProbability(first < 0 ? NO_WORD : ids[first], second < 0 ? NO_WORD : ids[second], ids[word]),
            );
        }
        return (scores[place] = Math.log(probability));
      },
    };
  }

  private id(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) {
      this.ids.set(word, (id = this.ids.size));
      this.models.forEach((model, m) => this.own[m].push(model.id(word)));
    }
    return id;
  }
}
