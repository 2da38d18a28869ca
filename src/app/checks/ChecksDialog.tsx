import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId, useState } from 'react';
import { CHECK_KINDS } from '../../metrics/checks/warning.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { checkProject, type Finding } from './check-project.ts';
import { checkedTarget, isDismissed, withDismissal } from './row-checks.ts';
import './checks.css';

const PAGE = 50;

interface GroupProps {
  title: string;
  findings: readonly Finding[];
  onGo: (index: number) => void;
}

function Group({ title, findings, onGo }: GroupProps): ReactElement {
  const { project, rows, updateRows } = useEditorStore().getState();
  const [shown, setShown] = useState(PAGE);
  return (
    <details open>
      <summary>
        {title} <span className="hint">{formatCount(findings.length)}</span>
      </summary>
      <ul aria-label={title}>
        {findings.slice(0, shown).map(({ index, warning }) => {
          const row = rows[index];
          const dismissed = isDismissed(row, warning);
          return (
            <li key={`${index} ${warning.key}`}>
              <button className="quiet finding" onClick={() => onGo(index)}>
                <span className="hint">{index + 1}</span>
                <span className="message">{warning.message}</span>
                <bdi lang={project.pair.from}>{row.source.text}</bdi>
                <bdi lang={project.pair.to}>{checkedTarget(project, row).text}</bdi>
              </button>
              <button className="link" onClick={() => updateRows([withDismissal(row, warning, !dismissed)])}>
                {dismissed ? 'Restore' : 'Dismiss'}
              </button>
            </li>
          );
        })}
      </ul>
      {findings.length > shown && (
        <button className="link" onClick={() => setShown(shown + 4 * PAGE)}>
          Show more
        </button>
      )}
    </details>
  );
}

export function ChecksDialog({ onClose }: { onClose: () => void }): ReactElement {
  const store = useEditorStore();
  const rows = useEditor((state) => state.rows);
  const [share, setShare] = useState(0);
  const [showsDismissed, setShowsDismissed] = useState(false);
  const { data, error } = useQuery({
    queryKey: ['checks', useId()],
    queryFn: ({ signal }) => checkProject(store.getState().project, store.getState().rows, signal, setShare),
    gcTime: 0,
  });
  const open = data?.filter(({ index, warning }) => !isDismissed(rows[index], warning)) ?? [];
  const dismissed = data?.filter(({ index, warning }) => isDismissed(rows[index], warning)) ?? [];
  const listed = showsDismissed ? dismissed : open;

  function go(index: number): void {
    store.getState().activate(index);
    onClose();
    // After the dialog has given the focus back to whatever opened it.
    setTimeout(focusTarget);
  }

  return (
    <Dialog title="Checks" onClose={onClose} wide>
      <Problem error={error} />
      <div className="actions">
        <span className="grow" role="status">
          {data
            ? `${counted(rows.length, 'segment')} checked: ${counted(open.length, 'warning')}`
            : !error && 'Checking…'}
        </span>
        {!data && !error && <progress aria-label="Checking" value={share} />}
        <label>
          <input type="checkbox" checked={showsDismissed} onChange={() => setShowsDismissed(!showsDismissed)} /> Show
          the {formatCount(dismissed.length)} dismissed
        </label>
      </div>
      <div className="listing-scroller findings">
        {Object.entries(CHECK_KINDS).map(([kind, title]) => {
          const findings = listed.filter(({ warning }) => warning.kind === kind);
          return findings.length > 0 && <Group key={kind} title={title} findings={findings} onGo={go} />;
        })}
      </div>
      <p className="hint">Untouched drafts are checked only for hard faults. Locked segments are not checked.</p>
    </Dialog>
  );
}
