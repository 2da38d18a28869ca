import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { updateProject } from '../../storage/projects.ts';
import { stepLabel } from '../../translator/engine-catalogue.ts';
import type { ChartReport, StepReport } from '../../translator/types.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import './pipeline.css';

const CHANGES = ['added', 'dropped'] as const;

/** The edges that one step added, or dropped. */
export interface Highlight {
  step: string;
  change: (typeof CHANGES)[number];
}

interface Props {
  trace: NonNullable<ChartReport['trace']>;
  highlight: Highlight | undefined;
  onHighlight: (highlight: Highlight | undefined) => void;
}

const formatTime = (milliseconds: number): string => `${milliseconds < 0.1 ? '< 0.1' : milliseconds.toFixed(1)} ms`;

export function PipelinePanel({ trace, highlight, onHighlight }: Props): ReactElement {
  const { redraft } = useEditorStore().getState();
  const { id, off = [] } = useEditor((state) => state.project);
  const saving = useMutation({ mutationFn: (names: string[]) => updateProject(id, { off: names }) });

  function toggle(name: string): void {
    const names = off.includes(name) ? off.filter((other) => other !== name) : [...off, name];
    redraft({ off: names });
    saving.mutate(names);
  }

  function count(step: StepReport, change: Highlight['change']): ReactElement {
    const { length } = step[change];
    const pressed = highlight?.step === step.name && highlight.change === change;
    return (
      <td key={change}>
        {length > 0 ? (
          <button
            className="quiet"
            aria-label={`Show the ${length} that ${stepLabel(step.name)} ${change}`}
            aria-pressed={pressed}
            onClick={() => onHighlight(pressed ? undefined : { step: step.name, change })}
          >
            {formatCount(length)}
          </button>
        ) : (
          <span className="hint">–</span>
        )}
      </td>
    );
  }

  return (
    <section className="pipeline" aria-label="Pipeline">
      <table>
        <thead>
          <tr>
            {['Engine', 'Added', 'Dropped', 'Time'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {trace.steps.map((step) => (
            <tr key={step.name}>
              <th scope="row">
                <label>
                  <input
                    type="checkbox"
                    role="switch"
                    checked={!off.includes(step.name)}
                    onChange={() => toggle(step.name)}
                  />
                  {stepLabel(step.name)} {step.kind === 'selector' && <span className="hint">selector</span>}
                </label>
              </th>
              {step.state === 'ran' ? (
                <>
                  {CHANGES.map((change) => count(step, change))}
                  <td>{formatTime(step.milliseconds)}</td>
                </>
              ) : (
                <td colSpan={3} className="hint">
                  {step.state === 'off' ? 'Off' : 'Skipped by the early stop'}
                </td>
              )}
            </tr>
          ))}
          <tr>
            <th scope="row">Translating and search</th>
            <td colSpan={3}>{formatTime(trace.searchMilliseconds)}</td>
          </tr>
        </tbody>
      </table>
      <Problem error={saving.error} />
    </section>
  );
}
