// Rows are immutable, so what is known of a long project can follow each key by looking at the changed rows alone.
// Earlier lists are held weakly, or they would keep a closed project in memory.
import type { Row } from './records.ts';

type Rows = readonly Row[];

let compared: { before: WeakRef<Rows>; after: WeakRef<Rows>; indexes: readonly number[] } | undefined;

/** Where `after` has another row than `before`. Several callers ask after each key, so the last answer is kept. */
export function changedIndexes(before: Rows, after: Rows): readonly number[] {
  if (compared?.before.deref() === before && compared.after.deref() === after) return compared.indexes;
  const indexes: number[] = [];
  // Unlike !==, Object.is does not make V8 fetch each row from memory.
  for (let at = 0; at < after.length; at++) if (!Object.is(after[at], before[at])) indexes.push(at);
  compared = { before: new WeakRef(before), after: new WeakRef(after), indexes };
  return indexes;
}

/** A sum over a project's rows that is cheap to ask for at every key. */
export function rowSum(valueOf: (row: Row) => number | boolean): (rows: Rows) => number {
  let last: WeakRef<Rows> | undefined;
  let sum = 0;
  return (rows) => {
    const before = last?.deref();
    if (before === rows) return sum;
    if (before?.length === rows.length)
      for (const at of changedIndexes(before, rows)) sum += Number(valueOf(rows[at])) - Number(valueOf(before[at]));
    else sum = rows.reduce((total, row) => total + Number(valueOf(row)), 0);
    last = new WeakRef(rows);
    return sum;
  };
}

export const undraftedIn = rowSum((row) => row.draft === undefined);
