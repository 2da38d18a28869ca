import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useRef, useState } from 'react';
import { BACKUP_EXTENSION, dayOf } from '../../storage/backup/format.ts';
import { makeBackup } from '../../storage/backup/making.ts';
import { remembered } from '../saving/remembered.ts';
import { formatMoment } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';
import { RestoreDialog } from './RestoreDialog.tsx';

const useLastBackup = remembered<{ madeAt?: number }>('chartwalk.backup.last', {});

export function BackupSection(): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState<File>();
  const [share, setShare] = useState<number>();
  const last = useLastBackup().madeAt;
  const backup = useMutation({
    async mutationFn() {
      setShare(undefined);
      const { file, madeAt, leftOut } = await makeBackup(setShare);
      saveFile(file, `backup-${dayOf(madeAt)}${BACKUP_EXTENSION}`);
      useLastBackup.setState({ madeAt });
      return leftOut;
    },
  });

  return (
    <section aria-label="Backup">
      <h2>Backup</h2>
      <p className="hint">
        Clearing the browser’s data erases your work. One file holds all projects, memories, terms, test sets and
        settings, and moves them to another browser.
      </p>
      <div className="actions wrapping">
        <button disabled={backup.isPending} onClick={() => backup.mutate()}>
          Back up
        </button>
        <button onClick={() => chooser.current?.click()}>Restore…</button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            setChosen(target.files?.[0]);
            // Or choosing the same file again would fire nothing.
            target.value = '';
          }}
        />
        {backup.isPending && <progress aria-label="Backing up" value={share} />}
        <span className="hint" aria-live="polite">
          {backup.isPending ? 'Writing…' : last ? `Last backup: ${formatMoment(last)}` : 'No backup made here yet.'}
        </span>
      </div>
      <Problem error={backup.error} />
      {Boolean(backup.data?.length) && (
        <p role="alert" className="problem">
          The backup lacks {backup.data!.join('; ')}.
        </p>
      )}
      {chosen && <RestoreDialog file={chosen} onClose={() => setChosen(undefined)} />}
    </section>
  );
}
