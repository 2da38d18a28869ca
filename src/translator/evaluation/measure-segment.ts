// The statistics of one segment for every system. `tally.ts` sums them.
import type { Setting } from '../../chart/chart.ts';
import type { Draft } from '../../chart/draft.ts';
import { bleuStatistics } from '../../metrics/bleu.ts';
import { chrfStatistics } from '../../metrics/chrf.ts';
import { keystrokeCost } from '../../metrics/keystrokes.ts';
import { costWithMenus } from '../../metrics/menus.ts';
import { terStatistics } from '../../metrics/ter.ts';
import { type Completer, typeAheadStatistics } from '../../metrics/type-ahead.ts';
import { wordOrderStatistics } from '../../metrics/word-order.ts';
import type { Segment } from '../../text/segment.ts';
import { isWord, tokenize } from '../../text/tokens.ts';
import { pickChanges } from '../picks/pick.ts';
import type { DraftOptions, Translator } from '../types.ts';

/** What is measured. Plain data, fixed before the first segment. */
export interface Plan {
  signature: string;
  options: DraftOptions;
  /** The engines that also get a row of their own. */
  alone: readonly string[];
  /** The names of the recorded systems. */
  recorded: readonly string[];
}

export interface TestSegment {
  source: Segment;
  previous?: string;
  /** That of the segment's document. */
  setting?: Setting;
  /** At least one. */
  references: readonly string[];
  /** A text for each recorded system. */
  outputs: readonly string[];
  /** The outside drafts that join all engines together, as they do in a project. */
  outside?: DraftOptions['outside'];
}

export interface Outcome {
  text: string;
  /** The index of the reference that costs least to reach. All the statistics are against that one. */
  nearest: number;
  /** The arrays are what the functions of `src/metrics/` give. */
  statistics: Record<'keystrokes' | 'menus' | 'typing' | 'chrF' | 'bleu' | 'ter' | 'order' | 'phrases', number[]>;
}

export interface MeasuredSegment {
  /** For all engines together, then for each of `Plan.alone`, then for each of `Plan.recorded`. */
  outcomes: Outcome[];
  coverage: { words: number; known: number };
}

function measureDraft(draft: Draft, complete: Completer, references: readonly string[], language: string): Outcome {
  const { text, phrases } = draft;
  const costs = references.map((reference) => keystrokeCost(text, reference));
  const nearest = costs.indexOf(Math.min(...costs));
  const reference = references[nearest];
  const menus = costWithMenus(draft, reference, (...pick) => pickChanges(...pick, language));
  return {
    text,
    nearest,
    statistics: {
      keystrokes: [costs[nearest], keystrokeCost('', reference)],
      menus: [menus.cost, menus.picks.length],
      typing: typeAheadStatistics(reference, complete),
      chrF: chrfStatistics(text, reference),
      bleu: bleuStatistics(text, reference, language),
      ter: terStatistics(text, reference),
      order: wordOrderStatistics(text, reference, language),
      phrases: [
        phrases.filter(({ alternatives }) => alternatives.length > 0).length,
        phrases.length,
        phrases.reduce(
          (sum, { start, end }) => sum + tokenize(text.slice(start, end)).filter((token) => isWord(token.text)).length,
          0,
        ),
      ],
    },
  };
}

export function measureSegment(translator: Translator, plan: Plan, segment: TestSegment): MeasuredSegment {
  const { source, previous, setting = plan.options.setting, references, outputs } = segment;
  const language = translator.pair.to;
  // One system is finished before the next is begun, since type-ahead reuses the translator's last run.
  const named = plan.options.engines?.flatMap((engine) =>
    plan.recorded.includes(engine) ? { engine, text: outputs[plan.recorded.indexOf(engine)] } : [],
  );
  const own = [plan.options.engines, ...plan.alone.map((engine) => [engine])].map((engines) => {
    const outside = named ?? (engines ? undefined : segment.outside);
    const options = { ...plan.options, engines, previous, outside, setting };
    const complete: Completer = (prefix) => translator.complete(source, prefix, options);
    return measureDraft(translator.translate(source, options), complete, references, language);
  });
  const recorded = outputs.map((text) =>
    measureDraft({ text, tags: [], phrases: [] }, translator.completerFor(text), references, language),
  );
  return { outcomes: [...own, ...recorded], coverage: translator.coverage(source.text) };
}
