import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId } from 'react';
import { askWorker } from '../../worker/client.ts';
import { useEditorStore } from '../editing/store.ts';
import { exportedRows } from '../export/exported-rows.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { Problem } from '../shell/Problem.tsx';

/** A page with its translation in place. The empty sandbox runs nothing, and the page's own policy fetches nothing. */
export function PreviewDialog({ file, onClose }: { file: number; onClose: () => void }): ReactElement {
  const { project, rows } = useEditorStore().getState();
  const { data, error } = useQuery({
    queryKey: ['page preview', useId()],
    queryFn: () => askWorker((worker) => worker.previewFile(project, exportedRows(project, rows), file)),
  });
  const title = `Preview of ${project.files[file].name}`;
  return (
    <Dialog title={title} wide onClose={onClose}>
      <Problem error={error} />
      <iframe className="page-preview" title={title} sandbox="" referrerPolicy="no-referrer" srcDoc={data} />
    </Dialog>
  );
}
