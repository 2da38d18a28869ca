import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Outcome } from '../../storage/backup/restorer.ts';
import { type Contents, inspectBackup, restoreBackup } from '../../storage/backup/restoring.ts';
import { storageFault } from '../../storage/faults.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, formatMoment } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';

const HEADINGS: Record<keyof Outcome, string> = {
  added: 'Added',
  copied: 'Added as a copy, since yours differs',
  merged: 'Joined with yours',
  present: 'Here already',
};
const MOST_NAMES = 12;

const describe = ({ projects, memories, termBases, testSets }: Contents): string =>
  [
    counted(projects, 'project'),
    counted(memories, 'memory', 'memories'),
    counted(termBases, 'term base'),
    counted(testSets, 'test set'),
  ].join(', ');

const listed = (names: string[]): string =>
  names
    .slice(0, MOST_NAMES)
    .map((name) => `“${name}”`)
    .join(', ') + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '');

export function RestoreDialog({ file, onClose }: { file: File; onClose: () => void }): ReactElement {
  const [share, setShare] = useState(0);
  const [replaceSettings, setReplaceSettings] = useState(false);
  const inspection = useQuery({
    queryKey: ['backup', file.name, file.size, file.lastModified],
    queryFn: () => inspectBackup(file, setShare),
  });
  const restoring = useMutation({ mutationFn: () => restoreBackup(file, { replaceSettings, report: setShare }) });
  const [contents, outcome] = [inspection.data, restoring.data];

  function close(): void {
    // Settings, and what the worker has learned, are read when the page starts.
    if (outcome) location.reload();
    else if (!restoring.isPending) onClose();
  }

  return (
    <Dialog title="Restore a backup" onClose={close}>
      <p>
        <bdi>{file.name}</bdi>
        {contents && `, made ${formatMoment(contents.madeAt)}, holds ${describe(contents)} and settings.`}
      </p>
      {(inspection.isPending || restoring.isPending) && (
        <p>
          {contents ? 'Restoring…' : 'Checking…'} <progress aria-label="Progress" value={share} />
        </p>
      )}
      <Problem error={inspection.error ?? restoring.error}>
        {storageFault(restoring.error) && 'Nothing was changed.'}
      </Problem>
      {contents && !outcome && (
        <>
          <p>Your work here stays. A project or memory that differs from yours is added as a copy.</p>
          {contents.settingsDiffer && (
            <p>
              <label>
                <input
                  type="checkbox"
                  checked={replaceSettings}
                  onChange={({ target }) => setReplaceSettings(target.checked)}
                />{' '}
                Replace the settings made in this browser with the backup’s
              </label>
            </p>
          )}
          <button className="primary" disabled={restoring.isPending} onClick={() => restoring.mutate()}>
            Restore
          </button>
        </>
      )}
      {outcome && (
        <>
          <div role="status">
            <p>The backup is restored.</p>
            {(Object.keys(HEADINGS) as (keyof Outcome)[]).map(
              (list) =>
                outcome[list].length > 0 && (
                  <p key={list}>
                    <strong>{HEADINGS[list]}:</strong> {listed(outcome[list])}
                  </p>
                ),
            )}
            {contents?.services && <p>A backup holds no keys. Enter those of your services again in Settings.</p>}
          </div>
          <button className="primary" autoFocus onClick={close}>
            Done
          </button>
        </>
      )}
    </Dialog>
  );
}
