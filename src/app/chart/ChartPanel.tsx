import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import type { ChartEdge } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { answersStamp } from '../outside/answers.ts';
import { focusTarget } from '../editor/target-view.ts';
import { Problem } from '../shell/Problem.tsx';
import { EdgeDetails } from './EdgeDetails.tsx';
import { EdgeLanes } from './EdgeLanes.tsx';
import { placeEdge } from './place-edge.ts';
import { WalkTable } from './WalkTable.tsx';
import './chart.css';

/** More than a usual sentence has. A 2,000-word one is shown in parts. */
const PAGE_TOKENS = 80;

export function ChartPanel({ onClose }: { onClose: () => void }): ReactElement {
  const store = useEditorStore();
  const project = useEditor((state) => state.project);
  const draftRound = useEditor((state) => state.draftRound);
  const active = useEditor((state) => state.active);
  const basis = useEditor((state) => state.basis);
  const answers = useEditor((state) => answersStamp(state.rows[state.active]));
  const [view, setView] = useState<'Edges' | 'Table'>('Edges');
  const [paged, setPaged] = useState({ row: active, start: 0 });
  const { data: chart, error } = useQuery({
    queryKey: ['chart', draftRound, basis, active, answers],
    queryFn: () => askWorker((worker) => worker.chart(setupOf(project), passageOf(store.getState().rows, active))),
  });
  const [pointed, setPointed] = useState<ChartEdge>();
  const shown =
    chart?.edges.find((edge) => edge === pointed) ?? chart?.edges.find((edge) => edge.inCover && edge.frame);
  const size = chart?.tokens.length ?? 0;
  const start = paged.row === active ? paged.start : 0;
  const page = { start, end: Math.min(size, start + PAGE_TOKENS) };

  function choose(edge: ChartEdge): void {
    const state = store.getState();
    if (chart) state.edit(placeEdge(activeTarget(state), chart, edge, project.pair.to));
    focusTarget();
  }

  return (
    <section className="chart" aria-label="Chart">
      <header>
        <h2>Chart of segment {active + 1}</h2>
        {(['Edges', 'Table'] as const).map((name) => (
          <button key={name} className="quiet" aria-pressed={view === name} onClick={() => setView(name)}>
            {name}
          </button>
        ))}
        {size > PAGE_TOKENS && (
          <select
            aria-label="Words shown"
            value={start}
            onChange={(event) => setPaged({ row: active, start: Number(event.target.value) })}
          >
            {Array.from({ length: Math.ceil(size / PAGE_TOKENS) }, (_, at) => at * PAGE_TOKENS).map((first) => (
              <option key={first} value={first}>
                Words {first + 1}–{Math.min(size, first + PAGE_TOKENS)}
              </option>
            ))}
          </select>
        )}
        <span className="hint grow">
          {chart && `${chart.edges.length} edges. The cover, in bold, scores ${chart.score.toFixed(2)}. `}
          {view === 'Edges'
            ? 'Choose an edge to put it into the draft.'
            : 'A cell is the best cover from its row to its column.'}
        </span>
        <button className="quiet" onClick={onClose}>
          Close
        </button>
      </header>
      <div className="chart-body" tabIndex={view === 'Table' ? 0 : undefined}>
        <Problem error={error} />
        {chart &&
          (view === 'Edges' ? (
            <EdgeLanes chart={chart} page={page} onChoose={choose} onPoint={setPointed} />
          ) : (
            <WalkTable chart={chart} page={page} />
          ))}
      </div>
      {view === 'Edges' && shown && <EdgeDetails edge={shown} />}
    </section>
  );
}
