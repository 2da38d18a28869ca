import { leavesOf } from '../forest.ts';
import type { Grammar } from '../grammar.ts';
import type { Constituent } from '../unification.ts';
import { END, LrTable, type LrTableArrays } from './lr-table.ts';

/** How many sightings of a state with one lookahead weigh as much as the state's habits with any. */
const BACK_OFF = 3;
/** Added to the count of each action of a state. */
const PRIOR = 2;

/** The actions that build the trees, counted in arrays like the table's. */
function countActions(
  grammar: Grammar,
  table: LrTable,
  trees: readonly Constituent[],
): Record<'shift' | 'reduce', Float32Array> {
  const { terminals, offsets, reductions, shift, reduce } = table.arrays;
  const counts = { shift: new Float32Array(shift.length), reduce: new Float32Array(reduce.length) };
  for (const tree of trees) {
    const input = [...leavesOf(tree).map(({ head }) => table.terminal(head)!), END];
    let position = 0;
    const replay = (phrase: Constituent, from: number): number => {
      const analysis = phrase.analyses.at(0);
      if (!analysis) {
        counts.shift[from * terminals + input[position]]++;
        return table.next(from, input[position++]);
      }
      const state = analysis.daughters.reduce((reached, daughter) => replay(daughter, reached), from);
      const reduction = reductions.indexOf(grammar.rules.indexOf(analysis.rule), offsets[state]);
      counts.reduce[reduction * terminals + input[position]]++;
      return table.next(from, table.symbol(phrase.category)!);
    };
    replay(tree, 0);
  }
  return counts;
}

/** The table with the probability of each action, given its state and lookahead, as the trees estimate it. */
export function weighActions(grammar: Grammar, arrays: LrTableArrays, trees: readonly Constituent[]): LrTableArrays {
  const { terminals, offsets } = arrays;
  const counts = countActions(grammar, new LrTable(arrays), trees);
  const weighed = { shift: arrays.shift.slice(), reduce: arrays.reduce.slice() };
  const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);
  for (let state = 0; state + 1 < offsets.length; state++) {
    const rows: ['shift' | 'reduce', number][] = [['shift', state]];
    for (let at = offsets[state]; at < offsets[state + 1]; at++) rows.push(['reduce', at]);
    const actions = rows.map(([kind, row]) => {
      const [seen, out] = [counts, weighed].map((each) => each[kind].subarray(row * terminals, (row + 1) * terminals));
      return { seen, out, habit: PRIOR + sum(seen) };
    });
    for (let lookahead = 0; lookahead < terminals; lookahead++) {
      const allowed = actions.filter(({ out }) => out[lookahead] > 0);
      const habits = sum(allowed.map(({ habit }) => habit));
      const total = BACK_OFF + sum(allowed.map(({ seen }) => seen[lookahead]));
      for (const { seen, out, habit } of allowed)
        out[lookahead] = (seen[lookahead] + (BACK_OFF * habit) / habits) / total;
    }
  }
  return { ...arrays, ...weighed };
}
