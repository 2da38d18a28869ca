import type { Draft } from '../chart/draft.ts';
import type { OutsideDraft } from '../engines/outside/outside-draft.ts';
import { keystrokeCost } from '../metrics/keystrokes.ts';
import type { Completion } from '../search/completion/predictor.ts';
import type { Setup } from '../storage/records.ts';
import type { Segment } from '../text/segment.ts';
import type { DraftOptions, Translator } from '../translator/types.ts';
import type { OpenProject } from './open-project.ts';
import { giveWay, setTyping } from './slices.ts';

/** A segment, with the source of the one before it. */
export interface Passage {
  source: Segment;
  previous?: string;
  outside?: readonly OutsideDraft[];
  /** False for a draft that is wanted as text alone. */
  menus?: boolean;
}

/** One segment that trips an engine must not cost its neighbours their drafts. */
export type DraftOutcome = { draft: Draft } | { fault: string };

export interface EngineCosts {
  fromNothing: number;
  together: number;
  alone: Record<string, number>;
}

/** The pipeline that a project has chosen, its switches, and its domains and style. */
type Pipeline = Pick<DraftOptions, 'pipeline' | 'off' | 'setting'>;

export const pipelineOf = ({ pipeline, off, recognized, overruled }: Setup): Pipeline => ({
  pipeline,
  off,
  setting: recognized && { domains: overruled?.domains ?? recognized.domains, style: overruled?.style },
});

/** The last question of type-ahead. Asking it again rebuilds a predictor that other work has made stale. */
const lastQuestion = new WeakMap<OpenProject, (translator: Translator) => Completion>();

/** With no prefix, it only makes the predictor ready. */
export function complete(
  project: OpenProject,
  pipeline: Pipeline,
  { source, ...context }: Passage,
  prefix = '',
): Promise<Completion> {
  setTyping(prefix !== '');
  const question = (translator: Translator): Completion =>
    translator.complete(source, prefix, { ...pipeline, ...context });
  lastQuestion.set(project, question);
  return project.run(question);
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** The offers after each key that is likely to come next, and after taking the offered word. */
export function foresee(
  project: OpenProject,
  pipeline: Pipeline,
  { source, ...context }: Passage,
  prefix: string,
): Promise<Record<string, Completion>> {
  setTyping(prefix !== '');
  return project.run((translator) => {
    const after = (added: string): Completion =>
      translator.complete(source, prefix + added, { ...pipeline, ...context });
    const { word } = after('');
    const capitals = /\p{L}$/u.test(prefix) ? '' : LETTERS.toUpperCase();
    const additions = new Set([...LETTERS, ...capitals, ' ', ',', '.', ...[...word].slice(0, 1), word]);
    additions.delete('');
    return Object.fromEntries(Array.from(additions, (added) => [added, after(added)]));
  });
}

/** A segment at a time, giving way to type-ahead between them. */
export async function draftPassages(
  project: OpenProject,
  pipeline: Pipeline,
  passages: readonly Passage[],
): Promise<{ basis: string; outcomes: DraftOutcome[] }> {
  let batch = { basis: project.basis, outcomes: [] as DraftOutcome[] };
  while (batch.outcomes.length < passages.length) {
    await giveWay();
    await project.run((translator) => {
      // The drafts of one answer are all from the same resources.
      if (project.basis !== batch.basis) batch = { basis: project.basis, outcomes: [] };
      const { source, ...context } = passages[batch.outcomes.length];
      try {
        batch.outcomes.push({ draft: translator.translate(source, { ...pipeline, ...context }) });
      } catch (error) {
        batch.outcomes.push({ fault: String(error) });
      }
    });
  }
  return batch;
}

export async function priceEngines(
  project: OpenProject,
  pipeline: Pipeline,
  row: number,
  { source, outside: drafts = [] }: Passage,
  reference: string,
): Promise<EngineCosts> {
  async function cost(engines?: string[], outside?: readonly OutsideDraft[]): Promise<number> {
    await giveWay();
    // A confirmed segment would be its own exact match, and cost nothing.
    const { text } = await project.runWithout(row, (translator) =>
      translator.translate(source, { engines, ...pipeline, outside, menus: false }),
    );
    return keystrokeCost(text, reference);
  }
  const costs: EngineCosts = {
    fromNothing: keystrokeCost('', reference),
    together: await cost(undefined, drafts),
    alone: {},
  };
  for (const engine of await project.run(({ engines }) => engines)) costs.alone[engine] = await cost([engine]);
  for (const { engine, text } of drafts) costs.alone[engine] = keystrokeCost(text, reference);
  // Type-ahead reports its own faults.
  await project.run((translator) => lastQuestion.get(project)?.(translator)).catch(() => undefined);
  return costs;
}
