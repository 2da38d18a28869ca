import type { Chart } from '../chart/chart.ts';
import type { MicroEngine } from '../chart/pipeline.ts';
import { examples } from '../engines/examples/examples.ts';
import { matches } from '../engines/matches/matches.ts';
import { covers } from '../engines/matches/repair.ts';
import { OUTSIDE, outside, preferOutside } from '../engines/outside/outside.ts';
import { termConstraint } from '../engines/terms/constraint.ts';
import { terms } from '../engines/terms/terms.ts';
import type { Pair, System } from '../pairs/pair.ts';
import { Decoder } from '../search/decoder.ts';
import { NO_MODEL } from '../search/language-model.ts';
import { translationsOf } from '../search/menus.ts';
import { tokenize } from '../text/tokens.ts';
import type { Library } from './library.ts';
import type { DraftOptions } from './types.ts';

export const MEMORY = 'memory';
/** A repaired match competes for the draft from this percentage on. */
const LEAST_MATCH = 85;
/** The pack's share of the language model beside a memory. A word that either knows well is then likely. */
const PACK_SHARE = 0.8;

const BESIDE_PACK = { reorders: false, most: 3 };

/** A pack's system with the engines of the translator's own resources, and any outside drafts, added. */
export function assemble(
  pair: Pair,
  system: System,
  library: Library,
  { previous, outside: given = [] }: DraftOptions = {},
): System {
  const steps: MicroEngine[] = [...system.steps];
  const { base } = library;
  if (base) steps.push(examples(base, { name: MEMORY, shortest: 1, ...(pair.lexical && BESIDE_PACK) }));
  if (!library.terms.isEmpty) {
    // Before the grammar, so that it builds on the terms.
    const grammar = steps.findIndex(({ name }) => name === 'knowledge');
    steps.splice(grammar >= 0 ? grammar : steps.length, 0, terms(library.terms, pair.lexical));
  }
  if (library.memories.length > 0) {
    // The plain walk cannot weigh a repair against other edges, so it takes only exact matches.
    steps.push(matches((text) => library.hits(text, previous, system.model ? LEAST_MATCH : 100), pair.tokenize));
  }
  const model = system.model && (library.model(system.model, pair.lexical ? PACK_SHARE : 0) ?? system.model);
  const drafts = given.filter(({ text }) => tokenize(text).length > 0);
  if (drafts.length > 0) {
    const translate = (chart: Chart, start: number, end: number): string[] => {
      const edge = { start, end, engine: OUTSIDE, quality: 1, rendering: covers(chart, chart.edges, { start, end }) };
      return translationsOf(new Decoder(system.weights, model ?? NO_MODEL), edge).map(({ text }) => text);
    };
    steps.push(outside(drafts, { terms: library.terms, learned: library.outsideAlignment, translate }));
  }
  if (!library.terms.isEmpty) steps.push(termConstraint(library.terms));
  if (drafts.length > 0) steps.push(preferOutside);
  return { ...system, steps, model, stopEarly: system.stopEarly && drafts.length === 0 };
}
