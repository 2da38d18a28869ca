import type { ReactElement } from 'react';
import type { ChartReport } from '../../translator/types.ts';
import type { TextRange } from '../../text/change.ts';

/** The paper's triangular table: a cell scores the best cover from its row's word to its column's. */
export function WalkTable({
  chart: { table, tokens, edges },
  page,
}: {
  chart: ChartReport;
  page: TextRange;
}): ReactElement {
  if (!table) return <p className="hint">This segment is too long for the table. The walk does not need it.</p>;
  const positions = Array.from({ length: page.end - page.start }, (_, at) => page.start + at);
  const cover = new Set(edges.filter((edge) => edge.inCover).map((edge) => `${edge.start} ${edge.end - 1}`));
  return (
    <table className="walk-table" aria-label="Score of the best cover of each span">
      <thead>
        <tr>
          <td />
          {positions.map((last) => (
            <th key={last} scope="col">
              {tokens[last].text}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {positions.map((first) => (
          <tr key={first}>
            <th scope="row">{tokens[first].text}</th>
            {positions.map((last) => (
              <td key={last} className={cover.has(`${first} ${last}`) ? 'in-cover' : undefined}>
                {Number.isFinite(table[first][last - first]) && table[first][last - first].toFixed(2)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
