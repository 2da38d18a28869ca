import { capitalize, isCapitalized } from '../../text/casing.ts';
import { needsSpace } from '../../text/spacing.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { NO_WORD, type WordModel } from '../language-model.ts';
import type { Liaison } from '../writing.ts';
import type { Lattice, Place } from './lattice.ts';
import { KIN_LETTERS, Progress, type Step } from './progress.ts';
import settings from './settings.json' with { type: 'json' };
import { wordsOf, type Word } from './words.ts';

/** What each accept key would append; '' for no offer. */
export interface Completion {
  word: string;
  suggestion: string;
  /** The rest of the sentence, where the suggestion stops short of it. It is only shown. */
  beyond?: string;
}

interface Guess {
  key: string;
  text: string;
  probability: number;
  /** Where the chart has it, if it does. */
  step?: Step;
}

/** The translator's place after some whole words. */
interface State {
  key: string;
  progress: Progress;
  steps: Step[];
  context: [first: number, second: number];
  fromChart?: Map<string, Guess>;
  /** What was offered at each partly typed word from here. */
  offered: Map<string, Choice | undefined>;
}

interface Choice {
  guess: Guess;
  /** The mark or space that is offered with the word. */
  tail: string;
  chance: number;
}

const SENTENCE_END = /(?:^|[.!?]["”)]?\s)["“(¿¡\s]*$/;
/** In a script without spaces, characters are added to an offer while they are this likely. */
const LIKELY = 0.55;
const LONGEST_RUN = 8;
/** In words, where a suggestion is a run. */
const LONGEST_SUGGESTION = 6;

/** Type-ahead for one segment. Its answer depends on the typed prefix alone; what it keeps only saves time. */
export class Predictor {
  private readonly states: State[];

  constructor(
    private readonly lattice: Lattice,
    private readonly model: WordModel,
    private readonly liaison?: Liaison,
    private readonly forbids?: (word: string) => boolean,
  ) {
    this.states = [this.stateOf('', Progress.start(lattice), [NO_WORD, model.start])];
  }

  complete(prefix: string): Completion {
    const { word, suggestion } = this.offer(prefix);
    if (!this.lattice.inRuns || word === '') return { word, suggestion };
    // A run is taken whole or not at all, so a word joins it while that raises the keys that it is expected to save.
    let [run, beyond] = [word, suggestion.slice(word.length)];
    for (let saved = 0; saved < LONGEST_SUGGESTION && beyond.trim() !== ''; saved++) {
      const next = this.offer(prefix + run);
      if (next.word === '' || settings.runOn * next.chance * (saved + 1) <= saved) break;
      [run, beyond] = [run + next.word, next.suggestion.slice(next.word.length)];
    }
    return { word, suggestion: run, ...(beyond !== '' && { beyond }) };
  }

  /** The next word, with its probability, and the rest of the sentence. */
  private offer(prefix: string): Completion & { chance: number } {
    const words = wordsOf(prefix.replace(/(?<=\p{L})['’-]$/u, (mark) => `${mark}x`));
    const last = prefix.at(-1) ?? ' ';
    const isInWord = /[\p{L}\p{N}\p{M}]['’-]?$/u.test(prefix.slice(-3)) && !isUnspaced(last) && words.length > 0;
    const typed = isInWord ? this.partialWord(prefix, words) : '';
    const state = this.stateAfter(words);
    const choice = this.choose(state, typed);
    if (!choice) return { word: '', suggestion: '', chance: 0 };

    const before = prefix.slice(0, prefix.length - typed.length);
    const { guess, tail } = choice;
    const rest = this.rest(state, guess);
    let text = typed === '' ? (this.liaison?.(guess.text, rest.trimStart()) ?? guess.text) : guess.text;
    if (SENTENCE_END.test(before) && this.opensWithCapital) text = capitalize(text);
    const space = typed === '' && this.takesSpace(before, guess) ? ' ' : '';
    const remainder = space + text.slice(typed.length) + (isUnspaced(text.at(-1)!) ? this.run(words, guess) : '');
    // A lone space saves nothing, so the next word comes with it.
    if (remainder + tail === ' ' || (remainder === '' && tail === '' && rest.startsWith(' '))) {
      const next = this.offer(`${prefix} `);
      return next.word ? { ...next, word: ` ${next.word}`, suggestion: ` ${next.suggestion}` } : next;
    }
    const word = remainder + tail;
    const whole = space + text.slice(typed.length) + rest;
    const suggestion = whole.startsWith(word)
      ? whole
      : whole === word.trimEnd()
        ? word
        : (
            word +
            (isUnspaced(text.at(-1)!) ? '' : rest.replace(/^[^\s\p{L}\p{N}]*(?:s\b)? ?/u, tail === '' ? ' ' : ''))
          ).trimEnd();
    return { word, suggestion: suggestion.length < word.length ? word : suggestion, chance: choice.chance };
  }

  private get opensWithCapital(): boolean {
    return isCapitalized(this.lattice.places.find(({ text }) => isWord(text))?.text ?? '');
  }

  /** Takes the word that is being typed off `words`. */
  private partialWord(prefix: string, words: Word[]): string {
    let { length } = words.pop()!.text;
    if (prefix.endsWith("'s") && words.length > 0) length += words.pop()!.text.length;
    return prefix.slice(/['’-]$/.test(prefix) ? 1 - length : -length);
  }

  private stateOf(key: string, progress: Progress, context: State['context']): State {
    return { key, progress, steps: progress.steps(), context, offered: new Map() };
  }

  private stateAfter(words: readonly { key: string }[]): State {
    words.forEach(({ key }, i) => {
      if (this.states[i + 1]?.key === key) return;
      const { progress, steps, context } = this.states[i];
      const next = [...context, ...this.model.encode(key)].slice(-2) as State['context'];
      this.states.length = i + 1;
      this.states.push(this.stateOf(key, progress.after(key, steps, this.chance(context, key)), next));
    });
    return this.states[words.length];
  }

  private chance([first, second]: State['context'], key: string): number {
    const [word] = this.model.encode(key);
    return word === undefined ? 1e-3 : Math.exp(this.model.logProbability(first, second, word));
  }

  /** The chart says what the source calls for; the model, how much better than usual a word fits here. */
  private weigh(state: State, key: string, mass: number): number {
    const chance = this.chance(state.context, key);
    return mass * (chance / this.chance([NO_WORD, NO_WORD], key)) ** settings.context + settings.background * chance;
  }

  private fromChart(state: State): Map<string, Guess> {
    if (!state.fromChart) {
      state.fromChart = new Map();
      for (const step of state.steps) {
        const { key, text } = step.offer.words[step.index];
        const guess = state.fromChart.get(key);
        if (!guess) state.fromChart.set(key, { key, text, probability: step.mass, step });
        else {
          guess.probability += step.mass;
          if (step.mass > guess.step!.mass) [guess.text, guess.step] = [text, step];
        }
      }
      for (const guess of state.fromChart.values()) guess.probability = this.weigh(state, guess.key, guess.probability);
    }
    return state.fromChart;
  }

  private guesses(state: State, typed: string): Guess[] {
    const start = typed.toLowerCase().replace('’', "'");
    const known = this.fromChart(state);
    const guesses: Guess[] = [];
    for (const guess of known.values()) {
      if (!guess.key.startsWith(start) && !(guess.key + "'s").startsWith(start)) continue;
      // A capital that the translator typed speaks for a name.
      const isUnlike = typed !== '' && state !== this.states[0] && isCapitalized(typed) !== isCapitalized(guess.text);
      guesses.push(isUnlike ? { ...guess, probability: guess.probability * 0.3 } : guess);
    }
    const stems = new Map<string, Guess>();
    for (const guess of guesses) {
      const stem = guess.key.slice(0, KIN_LETTERS);
      if (guess.key.length >= KIN_LETTERS && guess.probability > (stems.get(stem)?.probability ?? 0))
        stems.set(stem, guess);
    }
    const likeliestStems =
      typed === '' ? [] : [...stems].sort((a, b) => b[1].probability - a[1].probability).slice(0, 2);
    const starts = [start, ...likeliestStems.flatMap(([stem]) => (stem.length > start.length ? stem : []))];
    for (const key of new Set(starts.flatMap((letters) => this.model.completions(state.context[1], letters)))) {
      if (known.has(key) || (key.includes('-') && !start.includes('-')) || this.forbids?.(key)) continue;
      const kin =
        stems.get(key.slice(0, KIN_LETTERS)) ?? (start.length >= KIN_LETTERS ? this.kinOf(known, key) : undefined);
      guesses.push({ key, text: key, probability: this.weigh(state, key, (kin?.probability ?? 0) * settings.kinship) });
    }
    return guesses;
  }

  private kinOf(known: Map<string, Guess>, key: string): Guess | undefined {
    const stem = key.slice(0, KIN_LETTERS);
    for (const guess of known.values()) if (guess.key.startsWith(stem)) return guess;
    return undefined;
  }

  /** The best word and tail. One that was on offer a letter ago, and was not taken, is now less likely. */
  private choose(state: State, typed: string): Choice | undefined {
    if (state.offered.has(typed)) return state.offered.get(typed);
    const passed = Array.from({ length: Math.min(typed.length, 30) }, (_, length) =>
      this.choose(state, typed.slice(0, length)),
    );
    let best: Choice | undefined;
    let most = 0;
    const guesses = this.guesses(state, typed);
    const total = guesses.reduce((sum, { probability }) => sum + probability, 0);
    for (const guess of guesses) {
      if (guess.probability <= most) continue;
      const earlier = passed.filter((choice) => choice?.guess.key === guess.key).map((choice) => choice!.tail);
      let left = 0;
      const consider = (tail: string, share: number): void => {
        const fits = typed.length <= guess.key.length || (guess.key + tail).startsWith(typed.toLowerCase());
        if (fits && share * guess.probability > most && (guess.key + tail).length > typed.length)
          [best, most] = [{ guess, tail, chance: (share * guess.probability) / total }, share * guess.probability];
      };
      for (const [tail, share] of this.tails(state, guess)) {
        const times = earlier.filter((other) => other === tail || other === '').length;
        // People type a letter or two before they look.
        const remaining = share * settings.passedOver ** (times > 1 ? times - 1 : times);
        left += remaining;
        if (tail !== '?') consider(tail, remaining);
      }
      if (typed.length <= guess.key.length)
        consider('', left * (this.lattice.inRuns ? settings.bareWordInRuns : settings.bareWord));
    }
    state.offered.set(typed, best);
    return best;
  }

  /** What may follow a word, with probabilities. '?' is any other mark. */
  private tails(state: State, guess: Guess): [tail: string, share: number][] {
    if (isUnspaced(guess.text.at(-1)!) || /^[([¿¡“]$/.test(guess.key)) return [['', 1]];
    const rest = this.rest(state, guess, 3);
    const mark = /^(?:'s\b|[^\s\p{L}\p{N}])+ ?/u.exec(rest)?.[0];
    if (!isWord(guess.key)) return [[mark ?? (rest.startsWith(' ') ? ' ' : ''), 1]];
    if (!mark)
      return [
        [' ', 1 - settings.otherTail],
        ['?', settings.otherTail],
      ];
    const share = guess.step ? settings.draftMark : settings.draftMark / 2;
    return [
      [mark, share],
      [' ', (1 - share) * 0.8],
      ['?', (1 - share) * 0.2],
    ];
  }

  /** The places after a guess that are not yet translated. */
  private ahead({ progress }: State, { step, key }: Guess, most: number): Place[] {
    const { places } = this.lattice;
    // A long word from outside the chart probably stands for the place that was expected.
    const from = step
      ? step.offer.last + 1
      : progress.position + Number(key.length > 3 && isWord(places[progress.position]?.text ?? ''));
    const found: Place[] = [];
    for (let at = from; at < places.length && found.length < most; at++)
      if (places[at].text !== '' && (progress.translated[at] <= 0.7 || at === places.length - 1))
        found.push(places[at]);
    return found;
  }

  /** The rest of the offer that a guess is from, then the draft of the places ahead. */
  private rest(state: State, guess: Guess, most = Infinity): string {
    const { step, key } = guess;
    const isSpaced = (place: Place): boolean =>
      place.spaced || (place === this.lattice.places[0] && needsSpace(key, place.text));
    return [
      ...(step?.offer.words.slice(step.index + 1) ?? []).map((word) => (word.spaced ? ' ' : '') + word.text),
      ...this.ahead(state, guess, most).map((place) => (isSpaced(place) ? ' ' : '') + place.text),
    ].join('');
  }

  private takesSpace(before: string, { text, step }: Guess): boolean {
    if (before === '' || /\s$/.test(before) || /(?:^|[\s([])["']$|[-/]$/.test(before)) return false;
    if (text === '"') return step ? this.lattice.places[step.offer.first].spaced && step.index === 0 : false;
    return needsSpace(before, text);
  }

  /** The characters that are likely to follow one of a script without spaces. */
  private run(words: readonly { key: string }[], first: Guess): string {
    const keys = [...words, first];
    let text = '';
    while (text.length < LONGEST_RUN) {
      const guesses = this.guesses(this.stateAfter(keys), '');
      const [next] = guesses.sort((a, b) => b.probability - a.probability);
      const total = guesses.reduce((sum, { probability }) => sum + probability, 0);
      if (!next || !isUnspaced(next.text) || next.probability < LIKELY * total) break;
      text += next.text;
      keys.push(next);
    }
    return text;
  }
}
