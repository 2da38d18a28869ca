import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { countConfirmed } from '../../storage/projects.ts';
import { askWorker } from '../../worker/client.ts';
import { documentOf } from '../editing/document.ts';
import { type EditorState, useEditor, useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';

const MEDIA_TYPES = { txt: 'text/plain', tsv: 'text/tab-separated-values' };
type Format = keyof typeof MEDIA_TYPES;

/** Long enough for any browser to have started the download. */
const URL_LIFE_MS = 60_000;

function write(state: EditorState, format: Format): Promise<string> {
  const text = documentOf(state);
  const targets = state.rows.map((row) => (row.target ?? row.source).text);
  return askWorker((worker) =>
    format === 'tsv' ? worker.writeTsv(text, targets, state.project.pair) : worker.writeText(text, targets),
  );
}

async function download(state: EditorState, format: Format): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([await write(state, format)], { type: `${MEDIA_TYPES[format]};charset=utf-8` }),
  );
  link.download = `${state.project.name}.${state.project.pair.to}.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFE_MS);
}

export function ExportDialog({ onClose }: { onClose: () => void }): ReactElement {
  const store = useEditorStore();
  const rows = useEditor((state) => state.rows);
  const undrafted = rows.filter((row) => !row.target).length;
  const { mutate, error } = useMutation({
    mutationFn: async (to: Format | 'clipboard') =>
      to === 'clipboard'
        ? navigator.clipboard.writeText(await write(store.getState(), 'txt'))
        : download(store.getState(), to),
    onSuccess: onClose,
  });

  return (
    <Dialog title="Export" onClose={onClose}>
      <p>
        {formatCount(countConfirmed(rows))} of {formatCount(rows.length)} segments are confirmed. Every segment is
        exported as it stands.
      </p>
      {undrafted > 0 && (
        <p className="problem">Segments with no draft yet keep their source: {formatCount(undrafted)}.</p>
      )}
      <Problem error={error} />
      <div className="actions">
        <button className="primary" data-autofocus onClick={() => mutate('txt')}>
          Download TXT
        </button>
        <button onClick={() => mutate('tsv')}>Download TSV with the source</button>
        <button onClick={() => mutate('clipboard')}>Copy to the clipboard</button>
      </div>
    </Dialog>
  );
}
