import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId, useState } from 'react';
import { coversPair } from '../../storage/priorities.ts';
import type { LanguagePair } from '../../translator/types.ts';
import { askWorker } from '../../worker/client.ts';
import type { ImportRequest } from '../../worker/importing.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, languageName } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { KINDS, languagesOf, sizeOf } from './describe.ts';
import { SkippedList } from './SkippedList.tsx';
import { TableForm } from './TableForm.tsx';
import { useImport } from './use-import.ts';
import './resources.css';

interface Props {
  file: File;
  pair?: LanguagePair;
  onClose: () => void;
}

export function ImportDialog({ file, pair, onClose }: Props): ReactElement {
  const preview = useQuery({
    queryKey: ['preview', useId()],
    queryFn: async () => (await askWorker((worker) => worker.previewResource(file, pair))) ?? null,
  });
  const [table, setTable] = useState<ImportRequest['table']>();
  const ready = preview.data === null || table !== undefined;
  const [{ data: resource, error }, progress] = useImport(ready ? { file, pair, table } : undefined);
  const failure = preview.error ?? error;

  return (
    <Dialog title={`Import ${file.name}`} wide={Boolean(preview.data) && !ready} onClose={onClose}>
      {preview.data && !ready ? (
        <TableForm preview={preview.data} onSubmit={setTable} />
      ) : failure ? (
        <>
          <Problem error={failure} />
          <p>Nothing was imported.</p>
          {table && <button onClick={() => setTable(undefined)}>Back to the columns</button>}
        </>
      ) : resource ? (
        <>
          <p role="status">
            {KINDS[resource.kind]} imported: <strong>{sizeOf(resource)}</strong> in {languagesOf(resource)}.
          </p>
          {resource.languages.includes('') && (
            <p className="problem">The file does not name its languages. Switch it on under a project’s Resources.</p>
          )}
          {pair && !resource.languages.includes('') && !coversPair(resource, pair) && (
            <p className="problem">
              It does not have both {languageName(pair.from)} and {languageName(pair.to)}, so it is not used for them.
            </p>
          )}
          <SkippedList resource={resource} />
          <button className="primary" autoFocus onClick={onClose}>
            Done
          </button>
        </>
      ) : (
        <div className="actions">
          <progress className="grow" aria-label="Importing" value={progress.bytes} max={file.size} />
          <span className="hint import-count">{counted(progress.entries, 'entry', 'entries')} read</span>
          <button onClick={onClose}>Cancel</button>
        </div>
      )}
    </Dialog>
  );
}
