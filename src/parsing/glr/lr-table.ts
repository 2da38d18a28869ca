// An SLR table with every conflict kept, and a probability on each action.
import type { Lexeme } from '../../chart/lexeme.ts';
import type { Daughter, Grammar } from '../grammar.ts';

export interface LrTableArrays {
  /** The terminals, the first of which is the end of the input, and then the phrase categories. */
  symbols: string[];
  terminals: number;
  /** By state and symbol; 0 where there is no transition, as none leads to the first state. */
  next: Uint16Array;
  /** State i may reduce by the rules `reductions[offsets[i]..offsets[i + 1]]`. */
  offsets: Uint32Array;
  reductions: Uint16Array;
  /** The probabilities of the actions: by state and terminal, and by reduction and lookahead. 0 forbids one. */
  shift: Float32Array;
  reduce: Float32Array;
}

export const END = 0;

const namedWords = ({ tests }: Daughter): readonly string[] | undefined =>
  tests.flatMap((test) => (test.trait === 'word' && test.operator === '==' ? [test.values] : []))[0];

/** A word that a rule names is a terminal of its own, written `part 的`, so that the table can tell it from its class. */
function symbolsOf({ rules }: Grammar): { terminals: string[]; phrases: string[] } {
  const phrases = new Set(rules.map(({ category }) => category));
  const terminals = new Set(['']);
  for (const daughter of rules.flatMap(({ daughters }) => daughters)) {
    for (const category of daughter.categories.filter((name) => !phrases.has(name))) {
      terminals.add(category);
      for (const word of namedWords(daughter) ?? []) terminals.add(`${category} ${word}`);
    }
  }
  return { terminals: [...terminals], phrases: [...phrases] };
}

/** Repeats until no set grows. */
function saturate(sets: Set<number>[], flows: readonly (readonly [from: number, to: number])[]): void {
  for (let grew = true; grew;) {
    grew = false;
    for (const [from, to] of flows) {
      const before = sets[to].size;
      for (const item of sets[from]) sets[to].add(item);
      grew ||= sets[to].size > before;
    }
  }
}

/** Every action that the grammar allows has the weight 1; `weighActions` makes probabilities of them. */
export function compileLrTable(grammar: Grammar): LrTableArrays {
  const { terminals, phrases } = symbolsOf(grammar);
  const symbols = [...terminals, ...phrases];
  const accepted = (daughter: Daughter): number[] =>
    symbols.flatMap((symbol, id) => {
      const [category, ...word] = symbol.split(' ');
      const fits = id >= terminals.length || (namedWords(daughter)?.includes(word.join(' ')) ?? true);
      return daughter.categories.includes(category) && fits ? id : [];
    });
  const rules = grammar.rules.map(({ category, daughters }) => ({
    mother: symbols.indexOf(category),
    places: daughters.map(accepted),
  }));

  const first = symbols.map((_, id) => new Set(id < terminals.length ? [id] : []));
  saturate(
    first,
    rules.flatMap(({ mother, places }) => places[0].map((id) => [id, mother] as const)),
  );
  const roots = grammar.complete.flatMap(accepted);
  const follow = symbols.map((_, id) => new Set(roots.includes(id) ? [END] : []));
  for (const { places } of rules)
    for (let at = 1; at < places.length; at++)
      for (const id of places[at - 1]) for (const after of places[at]) first[after].forEach((t) => follow[id].add(t));
  saturate(
    follow,
    rules.flatMap(({ mother, places }) => places.at(-1)!.map((id) => [mother, id] as const)),
  );

  type Item = readonly [rule: number, dot: number];
  const predicted = (wanted: readonly number[]): Item[] => {
    const categories = new Set(wanted);
    for (const id of categories)
      for (const { mother, places } of rules) if (mother === id) places[0].forEach((each) => categories.add(each));
    return rules.flatMap(({ mother }, rule): Item[] => (categories.has(mother) ? [[rule, 0]] : []));
  };
  const kernels: Item[][] = [[]];
  const states = new Map<string, number>();
  const stateOf = (kernel: Item[]): number => {
    const key = kernel.sort((a, b) => a[0] - b[0] || a[1] - b[1]).join(' ');
    if (!states.has(key)) states.set(key, kernels.push(kernel) - 1);
    return states.get(key)!;
  };
  const [next, offsets, reductions, shift, reduce]: number[][] = [[], [0], [], [], []];
  for (const [state, kernel] of kernels.entries()) {
    const wanted = state === 0 ? roots : kernel.flatMap(([rule, dot]) => rules[rule].places[dot] ?? []);
    const moved = symbols.map((): Item[] => []);
    for (const [rule, dot] of [...kernel, ...predicted(wanted)]) {
      for (const id of rules[rule].places[dot] ?? []) moved[id].push([rule, dot + 1]);
      if (dot < rules[rule].places.length) continue;
      reductions.push(rule);
      reduce.push(...terminals.map((_, id) => Number(follow[rules[rule].mother].has(id))));
    }
    offsets.push(reductions.length);
    next.push(...moved.map((items) => (items.length > 0 ? stateOf(items) : 0)));
    shift.push(...terminals.map((_, id) => Number(moved[id].length > 0)));
  }
  if (kernels.length > 0xffff) throw new RangeError('An LR table can have 65,535 states.');
  return {
    symbols,
    terminals: terminals.length,
    next: Uint16Array.from(next),
    offsets: Uint32Array.from(offsets),
    reductions: Uint16Array.from(reductions),
    shift: Float32Array.from(shift),
    reduce: Float32Array.from(reduce),
  };
}

export class LrTable {
  private readonly ids: Map<string, number>;

  constructor(readonly arrays: LrTableArrays) {
    this.ids = new Map(arrays.symbols.map((symbol, id) => [symbol, id]));
  }

  /** Undefined for a category that no rule uses. */
  symbol(category: string): number | undefined {
    return this.ids.get(category);
  }

  terminal({ category, entry }: Lexeme): number | undefined {
    return this.ids.get(`${category} ${entry.lemma}`) ?? this.ids.get(category);
  }

  next(state: number, symbol: number): number {
    return this.arrays.next[state * this.arrays.symbols.length + symbol];
  }
}
