import { type ReactElement, useState } from 'react';
import { type Analysis, type Band, BAND_NAMES, BANDS, rateOf, totalOf, weightedSize } from '../../metrics/analysis.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { formatCount } from '../shell/format.ts';
import { percentOf } from './table.ts';

const WEIGHTED = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const MOST_PERCENT = 200;

/** What is not a weight stays in the field while it is typed, and is never saved. */
function Weight({ band }: { band: Band }): ReactElement {
  const store = useEditorStore();
  const rates = useEditor((state) => state.project.rates);
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="number"
      aria-label={`Weight of ${BANDS[band].label}, in percent`}
      required
      min={0}
      max={MOST_PERCENT}
      step="any"
      value={typed ?? percentOf(rateOf(band, rates))}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.validity.valid)
          store.getState().updateProject({ rates: { ...rates, [band]: target.valueAsNumber / 100 } });
      }}
    />
  );
}

export function AnalysisTable({ analysis, unit }: { analysis: Analysis; unit: string }): ReactElement {
  const rates = useEditor((state) => state.project.rates);
  const total = totalOf(analysis);
  return (
    <table className="listing analysis">
      <thead>
        <tr>
          <th scope="col">Band</th>
          <th scope="col">Segments</th>
          <th scope="col">{unit[0].toUpperCase() + unit.slice(1)}</th>
          <th scope="col">Weight, %</th>
          <th scope="col">Weighted</th>
        </tr>
      </thead>
      <tbody>
        {BAND_NAMES.map((band) => (
          <tr key={band}>
            <th scope="row">{BANDS[band].label}</th>
            <td>{formatCount(analysis[band].segments)}</td>
            <td>{formatCount(analysis[band].size)}</td>
            <td>
              <Weight band={band} />
            </td>
            <td>{WEIGHTED.format(weightedSize(analysis, rates, [band]))}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <td>{formatCount(total.segments)}</td>
          <td>{formatCount(total.size)}</td>
          <td />
          <td>{WEIGHTED.format(weightedSize(analysis, rates))}</td>
        </tr>
      </tfoot>
    </table>
  );
}
