import type { MicroEngine } from '../chart/pipeline.ts';
import { examples } from '../engines/examples/examples.ts';
import { matches } from '../engines/matches/matches.ts';
import { termConstraint } from '../engines/terms/constraint.ts';
import { terms } from '../engines/terms/terms.ts';
import type { Pair, System } from '../pairs/pair.ts';
import type { Library } from './library.ts';

export const MEMORY = 'memory';
/** A repaired match competes for the draft from this percentage on. */
const LEAST_MATCH = 85;
/** The pack's share of the language model beside a memory. A word that either knows well is then likely. */
const PACK_SHARE = 0.8;

const BESIDE_PACK = { reorders: false, most: 3 };

/** A pack's system with the engines of the translator's own resources added. */
export function assemble(pair: Pair, system: System, library: Library, previous?: string): System {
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
  if (!library.terms.isEmpty) steps.push(termConstraint(library.terms));
  const model = system.model && (library.model(system.model, pair.lexical ? PACK_SHARE : 0) ?? system.model);
  return { ...system, steps, model };
}
