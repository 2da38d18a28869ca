import { Chart } from '../chart/chart.ts';
import type { Lexeme } from '../chart/lexeme.ts';
import { chosenWords } from '../engines/chunks/chunks.ts';
import { type MicroEngine, type Recognizer, runPipeline } from '../chart/pipeline.ts';
import { examples, MEMORY } from '../engines/examples/examples.ts';
import { FAIL_SOFT } from '../engines/fail-soft/fail-soft.ts';
import { findHits, MATCH, matches, type Hit } from '../engines/matches/matches.ts';
import { covers } from '../engines/matches/repair.ts';
import { OUTSIDE, outside, preferOutside } from '../engines/outside/outside.ts';
import { LEXICAL_SELECTION, LexicalSelection } from '../engines/selection/selection.ts';
import { templates } from '../engines/templates/templates.ts';
import { termConstraint } from '../engines/terms/constraint.ts';
import { TERMS, terms } from '../engines/terms/terms.ts';
import type { Pair, System } from '../pairs/pair.ts';
import { Decoder } from '../search/decoder.ts';
import { NO_MODEL } from '../search/language-model.ts';
import { translationsOf } from '../search/menus.ts';
import { tokenize } from '../text/tokens.ts';
import type { Library } from './library.ts';
import type { DraftOptions } from './types.ts';

/** A repaired match competes for the draft from this percentage on. */
const LEAST_MATCH = 85;
/** The pack's share of the language model beside a memory. A word that either knows well is then likely. */
const PACK_SHARE = 0.8;

const MOST_BESIDE_PACK = 3;

/** Where the pair segments its source, a hit can say what its own words are. */
export function withWords(pair: Pair, found: Hit): Hit {
  const hit = { ...found, bound: pair.liaison?.bound };
  const { steps } = pair.systems.default;
  const segmenting = steps.slice(0, steps.findIndex(({ name }) => name === 'segmenter') + 1);
  const { text } = hit.unit.source;
  const lexemes = (): Lexeme[] => chosenWords(runPipeline({ steps: segmenting }, new Chart(text, pair.tokenize(text))));
  return segmenting.length > 0 ? { ...hit, lexemes } : hit;
}

/** The matches that drafts are made from. Among equals, the translator's own come before the pack's examples. */
export function draftingHits(pair: Pair, library: Library, text: string, previous?: string, least?: number): Hit[] {
  const builtIn = pair.examples ? [{ name: 'Examples', memory: pair.examples, builtIn: true }] : [];
  return findHits([...library.memories, ...builtIn], text, previous, least).map((hit) => withWords(pair, hit));
}

/** A pack's system with the engines of the translator's own resources, and any outside drafts, added. */
export function assemble(
  pair: Pair,
  system: System,
  library: Library,
  { previous, off, outside: given = [] }: DraftOptions = {},
): System {
  const steps: MicroEngine[] = system.steps.map((step) =>
    step instanceof LexicalSelection ? step.withMemories(library.memories.map(({ memory }) => memory)) : step,
  );
  const { base } = library;
  const bound = pair.liaison?.bound;
  /** Before the first of the named steps, or last. */
  const insert = (step: MicroEngine, ...before: string[]): void => {
    const at = steps.findIndex(({ name }) => before.includes(name));
    steps.splice(at >= 0 ? at : steps.length, 0, step);
  };
  const match = (least: number): Recognizer =>
    matches((text) => draftingHits(pair, library, text, previous, least), pair.tokenize);
  const besidePack = pair.lexical && { reorders: system.reordersFragments ?? false, most: MOST_BESIDE_PACK };
  if (base) insert(examples(base, { name: MEMORY, shortest: 1, ...besidePack }), LEXICAL_SELECTION, FAIL_SOFT);
  // Before the grammar, so that it builds on the terms.
  if (!library.terms.isEmpty) insert(terms(library.terms, pair.lexical), 'knowledge', FAIL_SOFT);
  if (system.templates && library.templates) insert(templates(library.templates), FAIL_SOFT);
  if (system.matching) {
    insert({ ...match(100), name: 'exact-match', engine: MATCH }, system.matching.exactBefore);
    insert({ ...match(LEAST_MATCH), name: 'fuzzy-match', engine: MATCH }, system.matching.fuzzyBefore, FAIL_SOFT);
  } else if (library.memories.length > 0 || pair.examples) {
    // The plain walk cannot weigh a repair against other edges, so it takes only exact matches.
    insert(match(system.model ? LEAST_MATCH : 100), FAIL_SOFT);
  }
  const model = system.model && (library.model(system.model, pair.lexical ? PACK_SHARE : 0) ?? system.model);
  const drafts = given.filter(({ text }) => tokenize(text).length > 0);
  if (drafts.length > 0) {
    const translate = (chart: Chart, start: number, end: number): string[] => {
      const edge = { start, end, engine: OUTSIDE, quality: 1, rendering: covers(chart, chart.edges, { start, end }) };
      return translationsOf(new Decoder(system.weights, model ?? NO_MODEL), edge, bound && pair.liaison).map(
        ({ text }) => bound?.attach('', text) ?? text,
      );
    };
    insert(outside(drafts, { terms: library.terms, learned: library.outsideAlignment, translate, bound }), FAIL_SOFT);
  }
  const constraint = termConstraint(library.terms, bound);
  if (!library.terms.isEmpty) insert(constraint, FAIL_SOFT);
  if (drafts.length > 0) steps.push(preferOutside);
  const stopEarly = system.stopEarly && drafts.length === 0;
  const weights = system.withMemory && library.hasImported ? system.weights.plus(system.withMemory) : system.weights;
  return { ...system, weights, steps, model, off, stopEarly, binding: [TERMS, constraint.name] };
}
