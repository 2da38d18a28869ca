import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Resource } from '../../storage/records.ts';
import { renameResource } from '../../storage/resources.ts';
import { trashResource } from '../../storage/trash.ts';
import { askWorker } from '../../worker/client.ts';
import type { ResourceFormat } from '../../worker/exporting.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';
import { CAN_BE_UNDONE } from '../trash/RecentlyDeleted.tsx';
import { sizeOf } from './describe.ts';
import { useResourceChange } from './queries.ts';
import { SkippedList } from './SkippedList.tsx';

const FORMATS: Record<Resource['kind'], ResourceFormat[]> = { memory: ['tmx', 'csv'], terms: ['tbx', 'csv'] };

export function ResourceHeader({ resource }: { resource: Resource }): ReactElement {
  const { id, name, kind, imported } = resource;
  const [asking, setAsking] = useState<'rename' | 'delete'>();
  const close = (): void => setAsking(undefined);
  const change = useResourceChange(close);
  const exporting = useMutation({
    async mutationFn(format: ResourceFormat) {
      const { file, removed } = await askWorker((worker) => worker.exportResource(id, format));
      saveFile(file, `${name.replace(' → ', '-')}.${format}`);
      return removed;
    },
  });

  return (
    <header>
      <div className="actions">
        <h2 className="grow">
          <bdi>{name}</bdi>
        </h2>
        {exporting.isPending && <span className="hint">Writing…</span>}
        {FORMATS[kind].map((format) => (
          <button key={format} disabled={exporting.isPending} onClick={() => exporting.mutate(format)}>
            Export {format.toUpperCase()}
          </button>
        ))}
        <button className="quiet" onClick={() => setAsking('rename')}>
          Rename
        </button>
        <button className="quiet" onClick={() => setAsking('delete')}>
          Delete
        </button>
      </div>
      <p className="hint">
        {sizeOf(resource)}, {imported ? `from ${imported.format.toUpperCase()}` : 'from your own work'}. Projects in its
        languages use it, unless it is switched off under their Resources.
      </p>
      <SkippedList resource={resource} />
      <Problem error={exporting.error} />
      {Boolean(exporting.data) && (
        <p role="status" className="problem">
          Control characters that the format cannot hold were left out of {counted(exporting.data!, 'entry', 'entries')}
          .
        </p>
      )}
      {asking === 'rename' && (
        <Dialog title="Rename" onClose={close}>
          <form
            className="actions"
            action={(form) => change.mutate(() => renameResource(id, String(form.get('name')).trim()))}
          >
            <input
              name="name"
              aria-label="Name"
              className="grow"
              defaultValue={name}
              required
              pattern=".*\S.*"
              data-autofocus
            />
            <button className="primary">Rename</button>
          </form>
          <Problem error={change.error} />
        </Dialog>
      )}
      {asking === 'delete' && (
        <Dialog title={kind === 'memory' ? 'Delete the memory' : 'Delete the term base'} onClose={close}>
          <p>
            “{name}”, with its {sizeOf(resource)}, {CAN_BE_UNDONE}
          </p>
          <Problem error={change.error} />
          <button className="danger" disabled={change.isPending} onClick={() => change.mutate(() => trashResource(id))}>
            Delete
          </button>
        </Dialog>
      )}
    </header>
  );
}
