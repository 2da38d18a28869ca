import { useEffect, useState } from 'react';
import type { Row } from '../../storage/records.ts';
import { useEditorStore } from '../editing/store.ts';

const INTERVAL_MS = 200;

export interface RowSample {
  rows: readonly Row[];
  /** Stands for the rows in a query key, which would be too slow to hash. */
  revision: number;
}

/** The rows as they were a moment ago: sums over a long document are not worth making at every key. */
export function useSampledRows(): RowSample {
  const store = useEditorStore();
  const [sample, setSample] = useState<RowSample>({ rows: store.getState().rows, revision: 0 });
  useEffect(() => {
    const timer = setInterval(() => {
      const { rows } = store.getState();
      setSample((last) => (last.rows === rows ? last : { rows, revision: last.revision + 1 }));
    }, INTERVAL_MS);
    return () => clearInterval(timer);
  }, [store]);
  return sample;
}
