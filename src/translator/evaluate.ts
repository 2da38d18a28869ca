import type { Draft } from '../chart/draft.ts';
import type { TestSet } from '../formats/test-set.ts';
import { bleuScore, bleuStatistics } from '../metrics/bleu.ts';
import { chrfScore, chrfStatistics } from '../metrics/chrf.ts';
import { keystrokeCost, savings } from '../metrics/keystrokes.ts';
import { costWithMenus, MENU_LENGTH, PICK_COST, type PickFunction } from '../metrics/menus.ts';
import { sumStatistics } from '../metrics/statistics.ts';
import { terScore, terStatistics } from '../metrics/ter.ts';
import { tokenizerFor } from '../metrics/tokenizers.ts';
import { typeAheadScores, typeAheadStatistics } from '../metrics/type-ahead.ts';
import { plainSegment } from '../text/segment.ts';
import { pickChanges } from './pick.ts';
import type { DraftOptions, Translator } from './types.ts';

/** The measures of one system. All but the two costs are on a scale of 100. */
export interface EvaluationRow {
  name: string;
  chrF: number;
  bleu: number;
  ter: number;
  cost: number;
  savings: number;
  costWithMenus: number;
  /** The savings of `costWithMenus`. */
  withMenus: number;
  typeAhead: number;
  /** The share of words that were offered before their first letter was typed. */
  nextWord: number;
}

export interface Evaluation {
  signature: string;
  segments: number;
  fromNothing: number;
  /** The percentage of lower-case source words that the lexicon translates. */
  known: number;
  /** The percentage of the phrases of the row "all" that have an alternative. */
  phrasesWithMenu: number;
  rows: EvaluationRow[];
}

export interface EvaluationOptions extends DraftOptions {
  /** Confirms each reference once its segment is drafted. The translator keeps what it learned. */
  learn?: boolean;
  /** Called as each row of the evaluation is begun. */
  onRow?: (name: string) => void;
}

export const enginesWhenLearning = ({ engines }: Translator): string[] => [...new Set([...engines, 'memory', 'match'])];

const percent = (part: number, whole: number): number => (whole === 0 ? 0 : (100 * part) / whole);
const total = <T>(items: readonly T[], count: (item: T, index: number) => number): number =>
  items.reduce((sum, item, index) => sum + count(item, index), 0);

function signature({ pair }: Translator, { engines, pipeline = 'default', learn }: EvaluationOptions): string {
  return [
    `pair:${pair.from}-${pair.to}`,
    `engines:${engines ? engines.join(',') || 'none' : 'default'}`,
    `pipeline:${pipeline}`,
    ...(learn ? ['learn:yes'] : []),
    `menus:${MENU_LENGTH},pick=${PICK_COST}`,
    'chrF:nc=6,nw=0,beta=2',
    `bleu:tok=${tokenizerFor(pair.to)},case=mixed,smooth=exp`,
    'ter:tok=tercom,case=lc',
  ].join('|');
}

/** Rows for the chosen engines together, for each engine alone if none were chosen, and for each recorded system. */
export function evaluate(translator: Translator, testSet: TestSet, options: EvaluationOptions = {}): Evaluation {
  const { onRow, learn, ...draftOptions } = options;
  const language = translator.pair.to;
  const references = testSet.rows.map(({ reference }) => reference);
  const fromNothing = total(references, (reference) => keystrokeCost('', reference));
  const pick: PickFunction = (text, range, replacement) => pickChanges(text, range, replacement, language);

  const measure = (name: string, drafts: readonly Draft[], typing: number[][]): EvaluationRow => {
    const summed = (statistics: typeof bleuStatistics): number[] =>
      sumStatistics(drafts.map(({ text }, i) => statistics(text, references[i], language)));
    const cost = total(drafts, ({ text }, i) => keystrokeCost(text, references[i]));
    const menuCost = total(drafts, (draft, i) => costWithMenus(draft, references[i], pick).cost);
    return {
      name,
      chrF: chrfScore(summed(chrfStatistics)),
      bleu: bleuScore(summed(bleuStatistics)),
      ter: terScore(summed(terStatistics)),
      cost,
      savings: savings(cost, fromNothing),
      costWithMenus: menuCost,
      withMenus: savings(menuCost, fromNothing),
      ...typeAheadScores(sumStatistics(typing)),
    };
  };
  // All the engines draft a segment before it is learned, so each is learned only once.
  const alone = options.engines ? [] : learn ? enginesWhenLearning(translator) : translator.engines;
  const selections = [options.engines, ...alone.map((engine) => [engine])];
  onRow?.('the drafts');
  const byRow = testSet.rows.map(({ source, reference }, i) => {
    const [segment, previous] = [plainSegment(source), testSet.rows[i - 1]?.source];
    const own = selections.map((engines) => {
      const chosen = { ...draftOptions, engines, previous };
      const draft = translator.translate(segment, chosen);
      return {
        draft,
        typing: typeAheadStatistics(reference, (prefix) => translator.complete(segment, prefix, chosen)),
      };
    });
    if (learn) translator.learn(`evaluation ${i}`, { source: segment, target: plainSegment(reference), previous });
    return own;
  });
  const drafts = byRow.map(([all]) => all.draft);
  const rows = ['all', ...alone].map((name, column) => {
    onRow?.(name);
    return measure(
      name,
      byRow.map((own) => own[column].draft),
      byRow.map((own) => own[column].typing),
    );
  });
  for (const { name, outputs } of testSet.systems) {
    onRow?.(name);
    rows.push(
      measure(
        name,
        outputs.map((text) => ({ text, tags: [], phrases: [] })),
        outputs.map((text, i) => typeAheadStatistics(references[i], translator.completerFor(text))),
      ),
    );
  }

  const coverage = testSet.rows.map(({ source }) => translator.coverage(source));
  const phrases = drafts.flatMap((draft) => draft.phrases);
  return {
    signature: signature(translator, options),
    segments: references.length,
    fromNothing,
    known: percent(
      total(coverage, ({ known }) => known),
      total(coverage, ({ words }) => words),
    ),
    phrasesWithMenu: percent(phrases.filter(({ alternatives }) => alternatives.length > 0).length, phrases.length),
    rows,
  };
}
