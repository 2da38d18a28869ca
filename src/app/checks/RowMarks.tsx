import type { ReactElement } from 'react';
import type { Row } from '../../storage/records.ts';
import { useEditor } from '../editing/store.ts';
import { useWarnings } from './use-warnings.ts';
import './checks.css';

function Marks({ row }: { row: Row }): ReactElement {
  const warnings = useWarnings(row);
  const messages = warnings.map(({ message }) => message).join('\n');
  const notes = [...(row.brief?.notes ?? []), row.note].filter(Boolean).join('\n');
  return (
    <span className="row-marks">
      {messages && (
        <span
          role="img"
          className="warning-mark"
          data-hard={warnings.some(({ hard }) => hard)}
          title={messages}
          aria-label={`Warning: ${messages}`}
        />
      )}
      {notes && <span role="img" className="note-mark" title={notes} aria-label={`Note: ${notes}`} />}
    </span>
  );
}

export function RowMarks({ index }: { index: number }): ReactElement | undefined {
  // A join takes the last row away before the grid has dropped it.
  const row = useEditor((state) => state.rows.at(index));
  return row && <Marks row={row} />;
}
