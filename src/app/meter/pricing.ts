import type { Row, Setup } from '../../storage/records.ts';
import type { Segment } from '../../text/segment.ts';
import { askWorker } from '../../worker/client.ts';
import type { Costs, EngineCosts, Priceable } from '../../worker/service.ts';
import { finishedText } from '../editing/document.ts';
import { passageOf } from '../editing/document.ts';
import { changedIndexes, rowSum } from '../../storage/row-changes.ts';
import { inTurn } from '../shell/in-turn.ts';

const BATCH = 25;

/** What a row is measured against: its reference, else what the translator confirmed. */
export const referenceOf = (row: Row): string | undefined =>
  row.reference || (row.confirmed && !row.given ? row.target?.text : undefined);

export const isPriceable = (row: Row): boolean => row.draft !== undefined && referenceOf(row) !== undefined;

export const priceableIn = rowSum(isPriceable);

export const priceable = (row: Row): Priceable => ({
  draft: row.draft ?? '',
  text: row.target ? finishedText(row.target) : '',
  reference: referenceOf(row) ?? '',
});

// Rows are immutable, so only those that changed are priced again.
const rowCosts = new WeakMap<Row, Costs>();

const NO_SUMS = { fromNothing: 0, draft: 0, remaining: 0, measured: 0 };

/** The document's last sums, to which the next adds only what has changed. */
let summed: { rows: WeakRef<readonly Row[]>; sums: typeof NO_SUMS } | undefined;

/** The sums over the rows that can be priced; null if none can. */
export async function priceRows(rows: readonly Row[], signal: AbortSignal): Promise<Costs | null> {
  const last = summed?.rows.deref();
  const before = last?.length === rows.length ? last : [];
  const sums = { ...(before === last ? summed!.sums : NO_SUMS) };
  const changed = changedIndexes(before, rows);
  const missing = changed.map((at) => rows[at]).filter((row) => isPriceable(row) && !rowCosts.has(row));
  for (let at = 0; at < missing.length; at += BATCH) {
    const batch = missing.slice(at, at + BATCH);
    const costs = await inTurn(signal, () => askWorker((worker) => worker.price(batch.map(priceable))));
    batch.forEach((row, index) => rowCosts.set(row, costs[index]));
  }
  function add(row: Row | undefined, sign: number): void {
    const costs = row && rowCosts.get(row);
    if (!costs) return;
    sums.measured += sign;
    for (const key of ['fromNothing', 'draft', 'remaining'] as const) sums[key] += sign * costs[key];
  }
  for (const at of changed) {
    add(before[at], -1);
    add(rows[at], 1);
  }
  if (rows.length > 1) summed = { rows: new WeakRef(rows), sums };
  const { measured, ...costs } = sums;
  return measured === 0 ? null : costs;
}

const engineCosts = new WeakMap<Segment, { reference: string; round: string; costs: EngineCosts }>();

export async function priceEngines(
  setup: Setup,
  round: string,
  rows: readonly Row[],
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<EngineCosts> {
  const total: EngineCosts = { fromNothing: 0, together: 0, alone: {} };
  for (const [done, row] of rows.entries()) {
    const { reference } = priceable(row);
    let known = engineCosts.get(row.source);
    if (known?.reference !== reference || known.round !== round) {
      onProgress(done);
      const costs = await inTurn(signal, () =>
        askWorker((worker) => worker.priceEngines(setup, row.id, passageOf([row], 0), reference)),
      );
      known = { reference, round, costs };
      engineCosts.set(row.source, known);
    }
    total.fromNothing += known.costs.fromNothing;
    total.together += known.costs.together;
    for (const [engine, cost] of Object.entries(known.costs.alone))
      total.alone[engine] = (total.alone[engine] ?? 0) + cost;
  }
  return total;
}
