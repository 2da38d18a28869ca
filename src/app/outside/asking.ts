import { OutsideClient } from '../../engines/connectors/client.ts';
import { type Query, ServiceError } from '../../engines/connectors/connector.ts';
import { type OutsideEngine, type Row, type Setup, setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import type { EditorStore } from '../editing/store.ts';
import { lull } from '../shell/lull.ts';
import { batchOf, isNear } from '../workspace/drafting.ts';
import { hasAnswer, isToSend, withAnswer } from './answers.ts';
import { connect } from './engines.ts';

const MATCHES = 3;
/** After so many rounds with no answer at all, the fault is the service's and not a segment's. */
const BARREN_ROUNDS = 3;

async function withContext(setup: Setup, { source }: Row): Promise<Query> {
  const [hits, matches] = await askWorker((worker) =>
    Promise.all([worker.findTerms(setup, source), worker.matches(setup, { source })]),
  );
  return {
    text: source.text,
    terms: hits.map(({ term: { source, target, forbidden } }) => ({ source, target, forbidden })),
    matches: matches.slice(0, MATCHES).map(({ source, target }) => ({ source, target })),
  };
}

function rowsChange(store: EditorStore, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = store.subscribe(({ rows }, before) => rows !== before.rows && wake());
    function wake(): void {
      unsubscribe();
      signal.removeEventListener('abort', wake);
      resolve();
    }
    signal.addEventListener('abort', wake);
  });
}

/**
 * Asks one engine for every row that lacks its answer, nearest the screen first, until the signal is aborted. A fault
 * with one segment is reported and the rest go on; it throws when no more should be asked.
 */
export async function keepAsking(
  store: EditorStore,
  engine: OutsideEngine,
  signal: AbortSignal,
  report: (fault: Error) => void,
): Promise<void> {
  const setup = setupOf(store.getState().project);
  const connector = await connect(engine, setup.pair, signal);
  const client = new OutsideClient(connector);
  const { batch, concurrency, usesContext } = connector;
  const most = { segments: batch.segments * concurrency, characters: batch.characters * concurrency };
  const failed = new WeakSet<Row['source']>();
  const isDue = (row: Row): boolean => !hasAnswer(row, engine.name) && !failed.has(row.source) && isToSend(row);
  const next = (): number[] => batchOf(store.getState(), isDue, most);

  for (let barren = 0; !signal.aborted;) {
    const asked = next().map((index) => store.getState().rows[index]);
    if (asked.length === 0) {
      await rowsChange(store, signal);
      continue;
    }
    const queries = await Promise.all(
      asked.map((row) => (usesContext ? withContext(setup, row) : { text: row.source.text })),
    );
    signal.throwIfAborted();
    const answers = await client.translate(queries, signal);
    signal.throwIfAborted();

    const { project, rows, updateRows } = store.getState();
    const answered = answers.flatMap((answer, at) => {
      const { id, source } = asked[at];
      // A split or join meanwhile may have moved the row, or done away with it.
      const row = rows.find((each) => each.id === id && each.source === source);
      if (!(answer instanceof ServiceError))
        return row ? withAnswer(row, project.engines ?? [], engine.name, answer) : [];
      failed.add(source);
      report(new Error(`Segment ${(row ?? asked[at]).index + 1}: ${answer.message}`));
      return [];
    });
    if (answered.length > 0) updateRows(answered);
    const faults = answers.filter((answer) => answer instanceof ServiceError);
    barren = faults.length === answers.length ? barren + 1 : 0;
    const last = faults.find(({ detail }) => detail.fatal || barren >= BARREN_ROUNDS);
    if (last) throw last;
    await lull(() => signal.aborted || next().some((index) => isNear(store.getState(), index)));
  }
}
