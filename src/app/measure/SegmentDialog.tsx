import { type ReactElement, useState } from 'react';
import { savings } from '../../metrics/keystrokes.ts';
import { EditScript } from '../meter/EditScript.tsx';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, formatCount, formatPercent } from '../shell/format.ts';
import { projectAddress } from '../shell/route.ts';
import { type Report, systemLabel } from './report.ts';
import '../meter/meter.css';

interface Props {
  report: Report;
  system: number;
  /** The row of the segment that is shown first. */
  index: number;
  projectId?: string;
  onClose: () => void;
}

export function SegmentDialog({
  report: { bySegment, rows },
  system,
  index: first,
  projectId,
  onClose,
}: Props): ReactElement {
  const [at, setAt] = useState(() => bySegment.findIndex(({ index }) => index === first));
  const { index, source, references, drafts, real } = bySegment[at];
  const { text, nearest } = drafts[system];
  const step = (by: number): void => setAt((at + by + bySegment.length) % bySegment.length);

  return (
    <Dialog title={`Segment ${index + 1}`} wide onClose={onClose}>
      <div className="actions">
        <button onClick={() => step(-1)}>Previous</button>
        <button data-autofocus onClick={() => step(1)}>
          Next
        </button>
        <span className="hint grow">
          {real && `Confirmed after ${counted(real.keys, 'key')} and ${counted(real.picks, 'pick')}.`}
        </span>
        {projectId && <a href={projectAddress(projectId, index + 1)}>Open in the editor</a>}
      </div>
      <dl className="segment-texts">
        <dt>Source</dt>
        <dd dir="auto">{source}</dd>
        <dt>Reference</dt>
        {references.map((reference, own) => (
          <dd key={own} dir="auto">
            {reference} {references.length > 1 && own === nearest && <span className="hint">(nearest)</span>}
          </dd>
        ))}
        <dt>Edits</dt>
        <dd>
          <EditScript text={text} reference={references[nearest]} />
        </dd>
      </dl>
      <table className="systems drafts" aria-label="Drafts">
        <thead>
          <tr>
            {['System', 'Draft', 'Cost', 'Savings'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {drafts.map(({ text, cost, fromNothing }, own) => (
            <tr key={own} className={own === system ? 'together' : undefined}>
              <th scope="row">{systemLabel(rows[own].name)}</th>
              <td dir="auto">{text}</td>
              <td>{formatCount(cost)}</td>
              <td>{formatPercent(savings(cost, fromNothing))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
