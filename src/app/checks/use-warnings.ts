import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import type { Version } from '../../metrics/checks/consistency.ts';
import type { Warning } from '../../metrics/checks/warning.ts';
import { isUntouched, type Row, setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { type EditorStore, useEditor, useEditorStore } from '../editing/store.ts';
import { useTerms } from '../terms/use-terms.ts';
import { checkedTarget, checkRow, findTwins, isDismissed, rivalsAmong } from './row-checks.ts';

/** Longer than the gap between two keys, so that warnings do not flicker under the translator's hands. */
const PAUSE_MS = 400;
/** As one works, a source is compared with so many of its repetitions. The project's list compares all. */
const MOST_TWINS = 100;
/** True of every translation while it is being written. */
const UNFINISHED = ['empty:', 'spaces:trailing translation'];

const knownTwins = new WeakMap<EditorStore, { count: number; twins: Map<number, number[]> }>();

/** Sources change only by splitting and joining, which change the number of rows. */
function twinsOf(store: EditorStore, rows: readonly Row[], index: number): number[] {
  if (knownTwins.get(store)?.count !== rows.length)
    knownTwins.set(store, { count: rows.length, twins: findTwins(rows) });
  return knownTwins.get(store)!.twins.get(index)?.slice(0, MOST_TWINS) ?? [];
}

/** The row as it was when typing last paused. */
function useRested(row: Row): Row {
  const [rested, setRested] = useState(row);
  useEffect(() => {
    const timer = setTimeout(() => setRested(row), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [row]);
  return rested.source === row.source && !row.confirmed && !isUntouched(row) ? rested : row;
}

/** The warnings that a row shows as one works. */
export function useWarnings(present: Row): Warning[] {
  const store = useEditorStore();
  const project = useEditor((state) => state.project);
  const basis = useEditor((state) => state.basis);
  const inHand = useEditor((state) => state.active === present.index) && !present.confirmed;
  const row = useRested(present);
  // As text, so that the row is drawn again only when its rivals change.
  const rivals = useEditor(({ rows }) => JSON.stringify(rivalsAmong(rows, twinsOf(store, rows, present.index))));
  const { text } = checkedTarget(project, row);
  const hasTerms = useTerms(row.source).length > 0;
  const { data: termFaults } = useQuery({
    queryKey: ['term faults', basis, row.source.text, text],
    queryFn: async () =>
      (await askWorker((worker) => worker.checkTerms(setupOf(project), [[row.source.text, text]])))[0],
    enabled: hasTerms && text !== '',
    placeholderData: (before, query) => (hasTerms && query?.queryKey[2] === row.source.text ? before : undefined),
  });
  const warnings = useMemo(
    () => checkRow(project, row, termFaults ?? [], JSON.parse(rivals) as Version[]),
    [project, row, termFaults, rivals],
  );
  return warnings.filter(
    (warning) =>
      !isDismissed(present, warning) &&
      (warning.hard || !isUntouched(row)) &&
      !(inHand && UNFINISHED.includes(warning.key)),
  );
}
