import { bleuScore } from '../../metrics/bleu.ts';
import { BOOTSTRAP, savingsInterval } from '../../metrics/bootstrap.ts';
import { chrfScore } from '../../metrics/chrf.ts';
import { savings } from '../../metrics/keystrokes.ts';
import { sumStatistics } from '../../metrics/statistics.ts';
import { terScore } from '../../metrics/ter.ts';
import { typeAheadScores } from '../../metrics/type-ahead.ts';
import type { MeasuredSegment, Outcome, Plan } from './measure-segment.ts';

/** The measures of one system. Scores, savings and shares are on a scale of 100. */
export interface EvaluationRow {
  name: string;
  chrF: number;
  bleu: number;
  ter: number;
  cost: number;
  /** It differs between systems only if there are several references. */
  fromNothing: number;
  savings: number;
  savingsInterval: [low: number, high: number];
  costWithMenus: number;
  picks: number;
  /** The savings of `costWithMenus`. */
  withMenus: number;
  typeAheadKeys: number;
  characters: number;
  typeAhead: number;
  /** The share of words that were offered before their first letter was typed. */
  nextWord: number;
  /** The mean distance of a word from its place in the reference. */
  wordOrder: number;
  /** The mean number of words to move in a segment. */
  moves: number;
}

export interface Evaluation {
  signature: string;
  bootstrap: typeof BOOTSTRAP;
  segments: number;
  /** That of the row "all". */
  fromNothing: number;
  /** The percentage of lower-case source words that the lexicon translates. */
  known: number;
  /** The percentage of the phrases of the row "all" that have an alternative. */
  phrasesWithMenu: number;
  /** Their mean length. In a script without spaces, a character counts as a word. */
  wordsInPhrase: number;
  rows: EvaluationRow[];
}

interface SystemSums {
  name: string;
  sums: Outcome['statistics'];
  /** By segment, for the bootstrap. */
  costs: number[];
  fromNothing: number[];
}

const mean = (sum: number, count: number): number => (count ? sum / count : 0);
const percent = ([part, whole]: readonly number[]): number => mean(100 * part, whole);

function scoreSystem({ name, sums, costs, fromNothing: bySegment }: SystemSums): EvaluationRow {
  const [cost, fromNothing] = sums.keystrokes;
  const [costWithMenus, picks] = sums.menus;
  const [typeAheadKeys, characters] = sums.typing;
  const [distance, sharedWords, moves] = sums.order;
  return {
    name,
    chrF: chrfScore(sums.chrF),
    bleu: bleuScore(sums.bleu),
    ter: terScore(sums.ter),
    cost,
    fromNothing,
    savings: savings(cost, fromNothing),
    savingsInterval: savingsInterval(costs, bySegment),
    costWithMenus,
    picks,
    withMenus: savings(costWithMenus, fromNothing),
    typeAheadKeys,
    characters,
    ...typeAheadScores(sums.typing),
    wordOrder: mean(distance, sharedWords),
    moves: mean(moves, costs.length),
  };
}

/** Sums segments as they are measured. Of each it keeps two numbers a system, and no text. */
export class Tally {
  private readonly signature: string;
  private readonly systems: SystemSums[];
  private coverage: number[] = [];

  constructor({ signature, alone, recorded }: Plan) {
    this.signature = signature;
    this.systems = ['all', ...alone, ...recorded].map((name) => ({
      name,
      sums: { keystrokes: [], menus: [], typing: [], chrF: [], bleu: [], ter: [], order: [], phrases: [] },
      costs: [],
      fromNothing: [],
    }));
  }

  add({ outcomes, coverage }: MeasuredSegment): void {
    this.coverage = sumStatistics([this.coverage, [coverage.known, coverage.words]]);
    this.systems.forEach(({ sums, costs, fromNothing }, system) => {
      const { statistics } = outcomes[system];
      for (const key of Object.keys(sums) as (keyof typeof sums)[])
        sums[key] = sumStatistics([sums[key], statistics[key]]);
      costs.push(statistics.keystrokes[0]);
      fromNothing.push(statistics.keystrokes[1]);
    });
  }

  /** The measures of the segments so far, of which there must be one. */
  evaluation(): Evaluation {
    const rows = this.systems.map(scoreSystem);
    const [all] = this.systems;
    return {
      signature: this.signature,
      bootstrap: BOOTSTRAP,
      segments: all.costs.length,
      fromNothing: rows[0].fromNothing,
      known: percent(this.coverage),
      phrasesWithMenu: percent(all.sums.phrases),
      wordsInPhrase: mean(all.sums.phrases[2] ?? 0, all.sums.phrases[1]),
      rows,
    };
  }
}
