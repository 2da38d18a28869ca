import { type ReactElement, type SubmitEvent, useState } from 'react';
import { SCALE_NAMES, type ScaleName, SCALES } from '../../metrics/grades.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { Grader } from './Grader.tsx';
import { type Candidate, gradingQueue, wordCount } from './grading-queue.ts';
import { isRecorded, type Report, systemLabel } from './report.ts';

interface Props {
  subjectId: string;
  report: Report;
  onClose: () => void;
}

/** The scale and the systems are chosen first, so that no system is named while drafts are shown. */
export function GradingDialog({ subjectId, report, onClose }: Props): ReactElement {
  const [scale, setScale] = useState<ScaleName>('clarity');
  const [systems, setSystems] = useState(() =>
    report.rows.flatMap(({ name }, system) => (name === 'all' || isRecorded(name) ? [system] : [])),
  );
  const [queue, setQueue] = useState<Candidate[]>();

  // Not a form action: React defers those, and the first grades typed would be lost.
  function start(event: SubmitEvent): void {
    event.preventDefault();
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    const drafts = gradingQueue(report, systems, seed);
    setQueue(SCALES[scale].byWord ? drafts.filter(({ text }) => wordCount(text) > 0) : drafts);
  }

  return (
    <Dialog title={queue ? `Grading: ${SCALES[scale].label}` : 'Grade the drafts'} wide onClose={onClose}>
      {queue ? (
        <Grader subjectId={subjectId} scale={scale} queue={queue} />
      ) : (
        <form className="grading-choices" onSubmit={start}>
          <fieldset>
            <legend>Scale</legend>
            {SCALE_NAMES.map((name) => (
              <label key={name}>
                <input type="radio" name="scale" checked={name === scale} onChange={() => setScale(name)} />{' '}
                {SCALES[name].label} <span className="hint">{SCALES[name].question}</span>
              </label>
            ))}
          </fieldset>
          <fieldset>
            <legend>Systems</legend>
            {report.rows.map(({ name }, system) => (
              <label key={system}>
                <input
                  type="checkbox"
                  checked={systems.includes(system)}
                  onChange={({ target }) =>
                    setSystems(target.checked ? [...systems, system] : systems.filter((other) => other !== system))
                  }
                />{' '}
                {systemLabel(name)}
              </label>
            ))}
          </fieldset>
          <div className="actions">
            <button className="primary" disabled={systems.length === 0} data-autofocus>
              Start grading
            </button>
            <span className="hint">Each segment’s drafts come shuffled and unnamed. Grades are saved as you go.</span>
          </div>
        </form>
      )}
    </Dialog>
  );
}
