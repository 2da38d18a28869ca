import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { savings } from '../../metrics/keystrokes.ts';
import { setupOf } from '../../storage/records.ts';
import { engineInfo } from '../../translator/engine-catalogue.ts';
import { useEditor } from '../editing/store.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { formatCount, formatPercent } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { isPriceable, priceEngines } from './pricing.ts';
import type { RowSample } from './use-sampled-rows.ts';

/** Figure 6 of the Pangloss paper, for this document. */
export function EngineTable({ sample: { rows, revision } }: { sample: RowSample }): ReactElement {
  const project = useEditor((state) => state.project);
  const round = useEditor((state) => `${state.draftRound} ${state.basis}`);
  const [done, setDone] = useState(0);
  const measured = rows.filter(isPriceable);
  const { data, error, isFetching } = useQuery({
    queryKey: ['engine-costs', revision, round],
    queryFn: ({ signal }) => priceEngines(setupOf(project), round, measured, signal, setDone),
    placeholderData: keepPreviousData,
  });
  const figures = (cost: number): ReactElement => (
    <>
      <td>{formatCount(cost)}</td>
      <td>{formatPercent(savings(cost, data?.fromNothing ?? 0))}</td>
    </>
  );

  return (
    <>
      {data && data.fromNothing > 0 && (
        <table className="figures" aria-label="Engines compared">
          <thead>
            <tr>
              <td />
              <th scope="col">Cost</th>
              <th scope="col">Savings</th>
            </tr>
          </thead>
          <tbody>
            {Object.entries(data.alone).map(([engine, cost]) => (
              <tr key={engine}>
                <th scope="row">
                  <EngineMark engine={engine} /> {engineInfo(engine).label}
                </th>
                {figures(cost)}
              </tr>
            ))}
            <tr>
              <th scope="row">All together</th>
              {figures(data.together)}
            </tr>
          </tbody>
        </table>
      )}
      {isFetching && done < measured.length - 1 && (
        <progress aria-label="Comparing engines" value={done} max={measured.length} />
      )}
      <Problem error={error} />
    </>
  );
}
