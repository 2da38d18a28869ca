import type { Row } from '../../storage/records.ts';

/**
 * A sum over a project's rows that is cheap to ask for at every key: rows are immutable, so it looks only at those that
 * differ from the last call's. It holds those weakly, or it would keep a closed project in memory.
 */
export function rowSum(valueOf: (row: Row) => number | boolean): (rows: readonly Row[]) => number {
  let last: WeakRef<readonly Row[]> | undefined;
  let sum = 0;
  return (rows) => {
    const before = last?.deref();
    if (before === rows) return sum;
    if (before?.length === rows.length) {
      for (let at = 0; at < rows.length; at++)
        if (rows[at] !== before[at]) sum += Number(valueOf(rows[at])) - Number(valueOf(before[at]));
    } else sum = rows.reduce((total, row) => total + Number(valueOf(row)), 0);
    last = new WeakRef(rows);
    return sum;
  };
}

export const confirmedIn = rowSum((row) => row.confirmed);
export const undraftedIn = rowSum((row) => row.draft === undefined);
