import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useEffect } from 'react';
import { database } from '../../storage/database.ts';
import { storageFault } from '../../storage/faults.ts';
import { askWorker } from '../../worker/client.ts';
import { exportedRows } from '../export/exported-rows.ts';
import { Problem } from '../shell/Problem.tsx';
import { projectAddress } from '../shell/route.ts';
import { saveFile } from '../shell/save-file.ts';
import { discard, type Save, useSaves } from './saves.ts';
import { useTroubles } from './troubles.ts';
import './saving.css';

database.on('blocked', () => useTroubles.setState({ blocked: true }));
database.on('ready', () => useTroubles.setState({ blocked: false, refusal: undefined }), true);

function UnsavedProject({ save, fault }: { save: Save; fault: Error }): ReactElement {
  const { autosave, editing } = save;
  // XLIFF needs nothing from storage, and opens again with its confirmations and notes.
  const download = useMutation({
    async mutationFn() {
      const { project, rows } = autosave;
      const file = await askWorker((worker) => worker.exportJob(project, exportedRows(project, rows), 'xliff'));
      saveFile(file, file.name);
    },
  });
  return (
    <div className="storage-warning">
      <p role="alert" className="grow">
        <strong>
          “<bdi>{autosave.project.name}</bdi>” is not saved.
        </strong>{' '}
        {storageFault(fault) ?? fault.message} Download your work before you close this tab.
      </p>
      <Problem error={download.error} />
      <button onClick={() => download.mutate()}>Download the work</button>
      {!editing && <a href={projectAddress(autosave.project.id)}>Open it</a>}
      {!editing && download.isSuccess && (
        <button className="danger" onClick={() => discard(save)}>
          Discard the changes
        </button>
      )}
    </div>
  );
}

/** Above every screen, for as long as the trouble lasts. */
export function StorageWarnings(): ReactElement | null {
  const saves = useSaves();
  const { refusal, blocked, settingsRefused } = useTroubles();
  useEffect(() => {
    database.projects.count().catch((error) => useTroubles.setState({ refusal: storageFault(error) }));
  }, []);
  const unsaved = [...saves].flatMap(([id, save]) =>
    save.state instanceof Error ? <UnsavedProject key={id} save={save} fault={save.state} /> : [],
  );
  const general = blocked
    ? 'Another tab has an older Chartwalk open. Close that tab, and your work will open here.'
    : refusal
      ? `${refusal} You can translate and export, but nothing will be here when you come back.`
      : settingsRefused &&
        'The browser refuses to store settings for this site, so they last only until this tab is closed. Wait for “Saved” before you close it.';

  if (unsaved.length === 0 && !general) return null;
  return (
    <section aria-label="Storage warnings">
      {unsaved.length > 0 ? (
        unsaved
      ) : (
        <p role="alert" className="storage-warning">
          {general}
        </p>
      )}
    </section>
  );
}
