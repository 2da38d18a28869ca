import { useEffect, useState } from 'react';
import type { Row } from '../../storage/records.ts';
import { changedIndexes } from '../../storage/row-changes.ts';
import { shownTarget } from '../editing/document.ts';
import { type EditorState, useEditorStore } from '../editing/store.ts';

const INTERVAL_MS = 200;

export interface RowSample {
  rows: readonly Row[];
  /** Stands for the rows in a query key, which would be too slow to hash. */
  revision: number;
}

// The same object each time, since prices are remembered by row.
const blanks = new WeakMap<Row, Row>();

function shownRow({ project }: EditorState, row: Row): Row {
  const target = shownTarget(project, row);
  if (target === row.target) return row;
  if (!blanks.has(row)) blanks.set(row, { ...row, target });
  return blanks.get(row)!;
}

/** `seen` is an earlier state and what it showed. */
function shownRows(state: EditorState, seen?: { state: EditorState; shown: readonly Row[] }): readonly Row[] {
  const { project, rows } = state;
  if (!project.startsEmpty) return rows;
  if (seen?.state.project !== project || seen.shown.length !== rows.length)
    return rows.map((row) => shownRow(state, row));
  const shown = [...seen.shown];
  for (const at of changedIndexes(seen.state.rows, rows)) shown[at] = shownRow(state, rows[at]);
  return shown;
}

/** The rows as they were shown a moment ago: sums over a long document are not worth making at every key. */
export function useSampledRows(): RowSample {
  const store = useEditorStore();
  const [sample, setSample] = useState<RowSample>(() => ({ rows: shownRows(store.getState()), revision: 0 }));
  useEffect(() => {
    let seen: Parameters<typeof shownRows>[1];
    const timer = setInterval(() => {
      const state = store.getState();
      if (state.rows === seen?.state.rows && state.project === seen.state.project) return;
      const shown = shownRows(state, seen);
      seen = { state, shown };
      setSample(({ revision }) => ({ rows: shown, revision: revision + 1 }));
    }, INTERVAL_MS);
    return () => clearInterval(timer);
  }, [store]);
  return sample;
}
