import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type MouseEvent, type ReactElement, useCallback } from 'react';
import { Problem } from '../shell/Problem.tsx';
import type { Figure } from './draw.ts';
import type { Report } from './report.ts';

interface Props {
  report: Report;
  system: number;
  /** Is given the segment's row, from 0. */
  onOpen: (index: number) => void;
}

function Drawing({ title, note, svg }: Figure): ReactElement {
  const attach = useCallback((element: HTMLElement | null) => element?.replaceChildren(svg), [svg]);
  return (
    <figure aria-label={title}>
      <figcaption>
        <h3>{title}</h3>
        <span className="hint">{note}</span>
      </figcaption>
      {/* The table and the segment dialog have the same figures as text. */}
      <div aria-hidden ref={attach} />
    </figure>
  );
}

export function Plots({ report, system, onOpen }: Props): ReactElement {
  const { data: figures, error } = useQuery({
    // Grades change the report, but not its plots.
    queryKey: ['plots', report.measuredAt, system],
    queryFn: async () => (await import('./draw.ts')).drawFigures(report, system),
    placeholderData: keepPreviousData,
    structuralSharing: false,
  });

  function open(event: MouseEvent): void {
    const segment = (event.target as Element).closest('[data-segment]')?.getAttribute('data-segment');
    if (!segment) return;
    event.preventDefault();
    onOpen(Number(segment) - 1);
  }

  return (
    <div className="plots" onClick={open}>
      <Problem error={error} />
      {figures?.map((figure) => (
        <Drawing key={figure.title} {...figure} />
      ))}
    </div>
  );
}
