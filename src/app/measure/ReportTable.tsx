import type { ReactElement } from 'react';
import { EngineMark } from '../editor/EngineMark.tsx';
import { isRecorded, systemLabel } from './report.ts';
import type { Table } from './tables.ts';

export function ReportTable({ title, columns, rows }: Table): ReactElement {
  return (
    <div className="table-scroller" tabIndex={0}>
      <table className="systems" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{title}</th>
            {columns.map(({ heading, explanation }) => (
              <th key={heading} scope="col" title={explanation}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at} className={row.name === 'all' ? 'together' : undefined}>
              <th scope="row">
                {row.name !== 'all' && !isRecorded(row.name) && <EngineMark engine={row.name} />}{' '}
                {systemLabel(row.name)}
              </th>
              {columns.map(({ heading, cell }) => (
                <td key={heading}>{cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
