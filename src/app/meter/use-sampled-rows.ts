import { useEffect, useState } from 'react';
import type { Row } from '../../storage/records.ts';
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

const shownRows = ({ project, rows }: EditorState): readonly Row[] =>
  !project.startsEmpty
    ? rows
    : rows.map((row) => {
        const target = shownTarget(project, row);
        if (target === row.target) return row;
        if (!blanks.has(row)) blanks.set(row, { ...row, target });
        return blanks.get(row)!;
      });

/** The rows as they were shown a moment ago: sums over a long document are not worth making at every key. */
export function useSampledRows(): RowSample {
  const store = useEditorStore();
  const [sample, setSample] = useState<RowSample>(() => ({ rows: shownRows(store.getState()), revision: 0 }));
  useEffect(() => {
    let seen: EditorState | undefined;
    const timer = setInterval(() => {
      const state = store.getState();
      if (state.rows === seen?.rows && state.project === seen.project) return;
      seen = state;
      setSample(({ revision }) => ({ rows: shownRows(state), revision: revision + 1 }));
    }, INTERVAL_MS);
    return () => clearInterval(timer);
  }, [store]);
  return sample;
}
