import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useMemo, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import type { ChartEdge, ChartReport } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { answersStamp } from '../outside/answers.ts';
import { focusTarget } from '../editor/target-view.ts';
import { type Highlight, PipelinePanel } from '../pipeline/PipelinePanel.tsx';
import { Problem } from '../shell/Problem.tsx';
import { EdgeDetails } from './EdgeDetails.tsx';
import { EdgeLanes } from './EdgeLanes.tsx';
import { choicesOf, placeEdge, sourceRange } from './place-edge.ts';
import { RivalParses } from './RivalParses.tsx';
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
  const source = useEditor((state) => state.rows[state.active].source.text);
  const [traced, setTraced] = useState(false);
  const {
    data: chart,
    error,
    isPlaceholderData: isStale,
  } = useQuery({
    queryKey: ['chart', draftRound, basis, active, source, answers, traced],
    queryFn() {
      const [setup, passage] = [setupOf(project), passageOf(store.getState().rows, active)];
      return askWorker((worker) => (traced ? worker.trace(setup, passage) : worker.chart(setup, passage)));
    },
    // A switch keeps the focus while the chart is made again.
    placeholderData: traced ? keepPreviousData : undefined,
  });
  const trace = traced ? chart?.trace : undefined;
  const [highlight, setHighlight] = useState<Highlight>();
  const lit = useMemo(() => {
    const indexes = highlight && trace?.steps.find(({ name }) => name === highlight.step)?.[highlight.change];
    return indexes?.length ? new Set(indexes.map((index) => chart!.edges[index])) : undefined;
  }, [chart, trace, highlight]);
  const [pointed, setPointed] = useState<ChartEdge>();
  // The chart as it was when the dialog opened, since each preference makes a new one.
  const [contested, setContested] = useState<ChartReport>();
  const shown =
    chart?.edges.find((edge) => edge === pointed) ?? chart?.edges.find((edge) => edge.inCover && edge.frame);
  const size = chart?.tokens.length ?? 0;
  const start = paged.row === active ? paged.start : 0;
  const page = { start, end: Math.min(size, start + PAGE_TOKENS) };

  function choose(edge: ChartEdge): void {
    const state = store.getState();
    if (!chart || isStale) return;
    state.edit(placeEdge(activeTarget(state), chart, edge, project.pair.to));
    // Another segmentation changes its neighbours, so it is walked around like a pick from a menu.
    if (edge.word === 'rival' && store.getState().rows !== state.rows) {
      const { start: sourceStart, end: sourceEnd } = sourceRange(chart, edge);
      store.setState({ lastPick: { sourceStart, sourceEnd, text: choicesOf(edge)[0].text } });
    }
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
        <button className="quiet" aria-pressed={traced} onClick={() => setTraced(!traced)}>
          Pipeline{project.off?.length ? ` (${project.off.length} off)` : ''}
        </button>
        <button className="quiet" onClick={() => setContested(chart)}>
          Rival parses
        </button>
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
      {trace && <PipelinePanel trace={trace} highlight={highlight} onHighlight={setHighlight} />}
      <div className="chart-body" tabIndex={view === 'Table' ? 0 : undefined}>
        <Problem error={error} />
        {chart &&
          (view === 'Edges' ? (
            <EdgeLanes chart={chart} page={page} lit={lit} onChoose={choose} onPoint={setPointed} />
          ) : (
            <WalkTable chart={chart} page={page} />
          ))}
      </div>
      {view === 'Edges' && !traced && shown && <EdgeDetails edge={shown} />}
      {contested && <RivalParses chart={contested} source={source} onClose={() => setContested(undefined)} />}
    </section>
  );
}
