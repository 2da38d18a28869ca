import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { savings } from '../../metrics/keystrokes.ts';
import type { Effort, Row } from '../../storage/records.ts';
import type { Costs } from '../../worker/service.ts';
import { rowSum } from '../../storage/row-changes.ts';
import { formatCount, formatPercent } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { StartAdvice } from '../type-ahead/StartAdvice.tsx';
import { priceableIn, priceRows } from './pricing.ts';
import type { RowSample } from './use-sampled-rows.ts';

const EFFORT_IN = { keys: rowSum((row) => row.effort.keys), picks: rowSum((row) => row.effort.picks) };

function useCosts(scope: number | 'document', rows: readonly Row[], revision: number): UseQueryResult<Costs | null> {
  return useQuery({
    queryKey: ['costs', scope, revision],
    queryFn: ({ signal }) => priceRows(rows, signal),
    placeholderData: keepPreviousData,
  });
}

export function CostTable({ sample: { rows, revision }, active }: { sample: RowSample; active: number }): ReactElement {
  const segment = useCosts(active, [rows[active]], revision);
  const whole = useCosts('document', rows, revision);
  const cost = (show: (costs: Costs) => string): string[] =>
    [segment, whole].map(({ data }) => (data ? show(data) : '–'));
  const effort = (key: keyof Effort): string[] => [rows[active].effort[key], EFFORT_IN[key](rows)].map(formatCount);
  const lines = {
    'From nothing': cost((costs) => formatCount(costs.fromNothing)),
    'From the draft': cost((costs) => formatCount(costs.draft)),
    Remaining: cost((costs) => formatCount(costs.remaining)),
    'Keys so far': effort('keys'),
    'Picks so far': effort('picks'),
    Savings: cost((costs) => formatPercent(savings(costs.draft, costs.fromNothing))),
  };

  return (
    <>
      <table className="figures" aria-label="Keystroke cost">
        <thead>
          <tr>
            <td />
            <th scope="col">Segment</th>
            <th scope="col">Document</th>
          </tr>
        </thead>
        <tbody>
          {Object.entries(lines).map(([label, [ofSegment, ofDocument]]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{ofSegment}</td>
              <td>{ofDocument}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {whole.data && <StartAdvice costs={whole.data} segments={priceableIn(rows)} />}
      <Problem error={segment.error ?? whole.error} />
    </>
  );
}
