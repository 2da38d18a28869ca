import { type ReactElement, useEffect, useRef } from 'react';
import type { ChartEdge, ChartReport } from '../../translator/types.ts';
import type { TextRange } from '../../text/change.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { packLanes } from './lanes.ts';
import { isPlaceable } from './place-edge.ts';

interface Props {
  chart: ChartReport;
  /** The tokens to draw. */
  page: TextRange;
  /** If given, the other edges are dimmed. */
  lit: ReadonlySet<ChartEdge> | undefined;
  onChoose: (edge: ChartEdge) => void;
  onPoint: (edge: ChartEdge) => void;
}

export function EdgeLanes({ chart, page, lit, onChoose, onPoint }: Props): ReactElement {
  const lanes = packLanes(chart.edges.filter((edge) => edge.start < page.end && edge.end > page.start));
  const column = (token: number): number => Math.min(Math.max(token, page.start), page.end) - page.start + 1;
  const grid = useRef<HTMLDivElement>(null);
  useEffect(() => {
    grid.current?.querySelector('[data-lit=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [lit]);
  return (
    <div ref={grid} className="lanes" style={{ gridTemplateColumns: `repeat(${page.end - page.start}, max-content)` }}>
      {chart.tokens.slice(page.start, page.end).map(({ text, start }) => (
        <span key={start} className="token">
          {text}
        </span>
      ))}
      {lanes.flatMap((lane, depth) =>
        lane.map((edge) => {
          const texts = edge.translations.map(({ text }) => text || '(left out)');
          return (
            <button
              key={`${depth} ${edge.start}`}
              className={edge.inCover ? 'edge in-cover' : 'edge'}
              data-engine={edge.engine}
              style={{ gridRow: depth + 2, gridColumn: `${column(edge.start)} / ${column(edge.end)}` }}
              onPointerEnter={() => onPoint(edge)}
              onFocus={() => onPoint(edge)}
              data-lit={lit?.has(edge)}
              data-dropped={edge.dropped}
              disabled={!isPlaceable(chart, edge)}
              onClick={() => onChoose(edge)}
            >
              <EngineMark engine={edge.engine} />
              <span className="edge-text">{texts[0]}</span>
              <span className="edge-score">{edge.score.toFixed(1)}</span>
            </button>
          );
        }),
      )}
    </div>
  );
}
