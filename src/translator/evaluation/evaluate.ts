import type { Setting } from '../../chart/chart.ts';
import { mostReferences, referencesOf, type TestSet } from '../../formats/test-set.ts';
import { MENU_LENGTH, PICK_COST } from '../../metrics/menus.ts';
import { tokenizerFor } from '../../metrics/tokenizers.ts';
import { plainSegment } from '../../text/segment.ts';
import type { DraftOptions, Translator } from '../types.ts';
import { measureSegment, type Plan } from './measure-segment.ts';
import { type Evaluation, Tally } from './tally.ts';

export type { Evaluation, EvaluationRow } from './tally.ts';

export interface EvaluationOptions extends DraftOptions {
  /** Confirms each reference once its segment is drafted. The translator keeps what it learned. */
  learn?: boolean;
  /** Called with the number of segments done, after each. */
  onProgress?: (done: number) => void;
}

/** What a plan must know of a test set. */
export interface TestSetShape {
  recorded: readonly string[];
  /** The most that a segment has. */
  references: number;
}

export const enginesWhenLearning = ({ engines }: Translator): string[] => [...new Set([...engines, 'memory', 'match'])];

/** Rows for the chosen engines together, for each engine alone if none were chosen, and for each recorded system. */
export function planEvaluation(
  translator: Translator,
  { recorded, references }: TestSetShape,
  { engines, pipeline, off, learn, setting }: EvaluationOptions = {},
): Plan {
  const { from, to } = translator.pair;
  const signature = [
    `pair:${from}-${to}`,
    `engines:${engines ? engines.join(',') || 'none' : 'default'}`,
    `pipeline:${pipeline ?? 'default'}`,
    ...(off?.length ? [`off:${off.join(',')}`] : []),
    ...(setting?.domains ? [`domains:${setting.domains.join(',') || 'none'}`] : []),
    ...(setting?.style ? [`style:${setting.style}`] : []),
    ...(learn ? ['learn:yes'] : []),
    ...(references > 1 ? [`refs:${references},nearest`] : []),
    `menus:${MENU_LENGTH},pick=${PICK_COST}`,
    'chrF:nc=6,nw=0,beta=2',
    `bleu:tok=${tokenizerFor(to)},case=mixed,smooth=exp`,
    'ter:tok=tercom,case=lc',
  ].join('|');
  const alone = engines ? [] : learn ? enginesWhenLearning(translator) : translator.engines;
  return { signature, options: { engines, pipeline, off, setting }, alone, recorded };
}

/** By the `doc` column. A row that names no document is one by itself. */
function documentSettings(
  translator: Translator,
  rows: TestSet['rows'],
  given?: Setting,
): Map<string | undefined, Setting> {
  const documents = new Map<string, string[]>();
  for (const { doc, source } of rows)
    if (doc !== undefined) (documents.get(doc) ?? documents.set(doc, []).get(doc)!).push(source);
  return new Map([...documents].map(([doc, texts]) => [doc, translator.settingOf(texts, given)]));
}

export function evaluate(
  translator: Translator,
  { rows, systems }: TestSet,
  options: EvaluationOptions = {},
): Evaluation {
  const shape = { recorded: systems.map(({ name }) => name), references: mostReferences(rows) };
  const plan = planEvaluation(translator, shape, options);
  const joined = systems.filter(({ name }) => options.engines?.includes(name));
  translator.studyOutside(
    joined.flatMap(({ outputs }) => rows.map(({ source }, i) => ({ source, target: outputs[i] }))),
  );
  const settings = documentSettings(translator, rows, options.setting);
  const tally = new Tally(plan);
  rows.forEach((row, i) => {
    const [source, previous] = [plainSegment(row.source), rows[i - 1]?.source];
    const outputs = systems.map((system) => system.outputs[i]);
    tally.add(
      measureSegment(translator, plan, {
        source,
        previous,
        setting: settings.get(row.doc),
        references: referencesOf(row),
        outputs,
      }),
    );
    if (options.learn) translator.learn(`evaluation ${i}`, { source, target: plainSegment(row.reference), previous });
    options.onProgress?.(i + 1);
  });
  return tally.evaluation();
}
