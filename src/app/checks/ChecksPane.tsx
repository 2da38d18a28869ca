import type { ReactElement } from 'react';
import { type Cue, readingOf, subtitleLimits } from '../../metrics/checks/subtitles.ts';
import type { Warning } from '../../metrics/checks/warning.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { checkedTarget, withDismissal } from './row-checks.ts';
import { useWarnings } from './use-warnings.ts';
import './checks.css';

const clock = (milliseconds: number): string =>
  Math.floor(milliseconds / 3_600_000) + new Date(milliseconds % 3_600_000).toISOString().slice(13, 23);

function CueFigures({ cue, text, language }: { cue: Cue; text: string; language: string }): ReactElement {
  const { lines, speed } = readingOf(text, cue);
  const limits = subtitleLimits(language);
  return (
    <dl className="cue-figures">
      <dt>Shown</dt>
      <dd>
        {clock(cue.start)} – {clock(cue.end)} ({((cue.end - cue.start) / 1000).toFixed(1)} s)
      </dd>
      <dt>Lines</dt>
      <dd data-over={Math.max(...lines) > limits.line}>
        {lines.join(' + ')} characters, of {limits.line} a line
      </dd>
      <dt>Speed</dt>
      <dd data-over={(speed ?? 0) > limits.speed}>
        {speed?.toFixed(1) ?? '–'} characters a second, of {limits.speed}
      </dd>
    </dl>
  );
}

/** It takes no room while there is nothing to say. */
export function ChecksPane(): ReactElement | undefined {
  const store = useEditorStore();
  const project = useEditor((state) => state.project);
  const row = useEditor((state) => state.rows[state.active]);
  const warnings = useWarnings(row);
  const cue = row.brief?.cue;
  if (warnings.length === 0 && !cue) return undefined;

  function dismiss(warning: Warning): void {
    store.getState().updateRows([withDismissal(row, warning, true)]);
    focusTarget();
  }

  return (
    <section className="pane checks" aria-label="Checks of this segment">
      <h2>Checks</h2>
      {cue && <CueFigures cue={cue} text={checkedTarget(project, row).text} language={project.pair.to} />}
      <ul>
        {warnings.map((warning) => (
          <li key={warning.key}>
            <span className="warning-mark" data-hard={warning.hard} aria-hidden />
            <span className="grow">{warning.message}</span>
            <button className="link" aria-label={`Dismiss: ${warning.message}`} onClick={() => dismiss(warning)}>
              Dismiss
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
