import type { Chart, Span } from '../../chart/chart.ts';
import type { Lexeme } from '../../chart/lexeme.ts';
import { isWord } from '../../text/tokens.ts';
import { DICTIONARY } from './full-segmentation.ts';
import type { State } from './lattice.ts';
import type { TagCounts, WordStatistics } from './statistics.ts';

export interface Word extends State {
  category: string;
  /** Absent for a token that no engine can read alone. */
  lexeme?: Lexeme;
}

/** The count of a word that the corpus lacks: one of the core lexicon, or any other. */
const UNSEEN = { core: 40, other: 2 };
/** The treebank's share in a word's probability. It is small, but nearer to today's prose than the corpus. */
const TREEBANK_SHARE = 0.1;
/** How many sightings in the treebank weigh as much as the lexicon's order of categories. */
const PRIOR_COUNT = 4;
const RANK_DECAY = 0.45;
const USUAL_CATEGORY = 1.5;
const EXTENDED = 0.15;
/** Even a sure guess must yield to a common word that crosses its border. */
const MOST_ODDS = 200;

const isListed = ({ engine, traits }: Lexeme): boolean =>
  engine === DICTIONARY ? !traits.guess : traits.extended !== undefined;

/** Gives the lexemes of a chart their probabilities out of context. */
export class WordScores {
  constructor(
    private readonly language: WordStatistics,
    private readonly tags: TagCounts,
  ) {}

  /** A state for each lexeme, and one for each token that has no listed reading of its own. */
  states(chart: Chart): Word[] {
    const keys = this.language.normalKeys(chart.tokens);
    const formOf = ({ start, end }: Span): string =>
      end === start + 1 ? keys[start] : keys.slice(start, end).join('');
    const listed = keys.map(() => new Map<number, Lexeme[]>());
    const guesses: Lexeme[] = [];
    for (const { lexeme } of chart.edges) {
      if (!lexeme) continue;
      const { start, end } = lexeme;
      if (!isListed(lexeme)) guesses.push(lexeme);
      else if (!listed[start].get(end)?.push(lexeme)) listed[start].set(end, [lexeme]);
    }
    const words = listed.map((byEnd, start) => {
      const own = [...byEnd.values()].flatMap((readings) => this.readings(formOf(readings[0]), readings));
      if (byEnd.has(start + 1)) return own;
      const category = /^\d/.test(keys[start]) ? 'num' : isWord(keys[start]) ? 'x' : 'punct';
      return [...own, this.state({ start, end: start + 1 }, category, Math.log(UNSEEN.other / this.language.total))];
    });
    // A guess's confidence is read as odds against the best way to read the same tokens without it.
    const guessed = guesses.map((lexeme) => {
      const { probability, start, end } = lexeme;
      const isOneWord = listed[start].has(end);
      const odds = isOneWord ? 2 * probability : Math.min(MOST_ODDS, probability / (1 - probability));
      const plain = Math.max(bestWithin(words, lexeme), this.logProbability(formOf(lexeme), 0));
      return this.state(lexeme, lexeme.category, plain + Math.log(odds), lexeme);
    });
    return [...words.flat(), ...guessed];
  }

  private state({ start, end }: Span, category: string, score: number, lexeme?: Lexeme): Word {
    return { start, end, category, tag: this.tags.id(category), score, lexeme };
  }

  private logProbability(form: string, least: number): number {
    let seen = 0;
    for (const count of this.tags.of(form)?.values() ?? []) seen += count;
    const count = Math.max(least, this.language.word(form)?.count ?? 0);
    return Math.log(count / this.language.total + (TREEBANK_SHARE * seen) / this.tags.total);
  }

  /** Shares the probability of a word among its readings. */
  private readings(form: string, lexemes: readonly Lexeme[]): Word[] {
    const usual = this.language.word(form)?.category;
    const seen = this.tags.of(form);
    const priors = lexemes.map(
      ({ category, traits }, rank) =>
        RANK_DECAY ** rank * (category === usual ? USUAL_CATEGORY : 1) * (traits.extended ? EXTENDED : 1),
    );
    const priorSum = priors.reduce((a, b) => a + b);
    const counts = lexemes.map(({ category }, rank) => {
      const rivals = priors.reduce((sum, prior, at) => sum + (lexemes[at].category === category ? prior : 0), 0);
      return priors[rank] * ((seen?.get(category) ?? 0) / rivals + PRIOR_COUNT / priorSum);
    });
    const sum = counts.reduce((a, b) => a + b);
    const whole = this.logProbability(form, lexemes[0].traits.extended ? UNSEEN.other : UNSEEN.core);
    return lexemes.map((lexeme, rank) =>
      this.state(lexeme, lexeme.category, whole + Math.log(counts[rank] / sum), lexeme),
    );
  }
}

/** The score of the best path over a span, given the words by their starts. */
function bestWithin(words: readonly Word[][], { start, end }: Span): number {
  const best = new Float64Array(end - start + 1).fill(-Infinity, 1);
  for (let at = start; at < end; at++) {
    for (const word of words[at]) {
      if (word.end <= end) best[word.end - start] = Math.max(best[word.end - start], best[at - start] + word.score);
    }
  }
  return best[end - start];
}
