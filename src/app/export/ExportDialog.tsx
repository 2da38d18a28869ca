import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { countConfirmed } from '../../storage/projects.ts';
import { askWorker } from '../../worker/client.ts';
import { documentOf, finishedText, shownTarget } from '../editing/document.ts';
import { isOutdated } from '../editing/lessons.ts';
import { type EditorState, useEditor, useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';
import { renewOutdated } from '../workspace/drafting.ts';

const MEDIA_TYPES = { txt: 'text/plain', tsv: 'text/tab-separated-values' };
type Format = keyof typeof MEDIA_TYPES;

function write(state: EditorState, format: Format): Promise<string> {
  const text = documentOf(state);
  const targets = state.rows.map((row) => {
    const target = shownTarget(state.project, row);
    return target ? finishedText(target) : row.source.text;
  });
  return askWorker((worker) =>
    format === 'tsv' ? worker.writeTsv(text, targets, state.project.pair) : worker.writeText(text, targets),
  );
}

async function download(state: EditorState, format: Format): Promise<void> {
  const file = new Blob([await write(state, format)], { type: `${MEDIA_TYPES[format]};charset=utf-8` });
  saveFile(file, `${state.project.name}.${state.project.pair.to}.${format}`);
}

const MOST_RUNS = 12;

/** Such as "2, 5–9". */
function listSegments(indexes: readonly number[]): string {
  const firsts = indexes.filter((index, at) => indexes[at - 1] !== index - 1);
  const lasts = indexes.filter((index, at) => indexes[at + 1] !== index + 1);
  const runs = firsts.map((first, at) => (first === lasts[at] ? `${first + 1}` : `${first + 1}–${lasts[at] + 1}`));
  return runs.slice(0, MOST_RUNS).join(', ') + (runs.length > MOST_RUNS ? ' and others' : '');
}

export function ExportDialog({ onClose }: { onClose: () => void }): ReactElement {
  const store = useEditorStore();
  const rows = useEditor((state) => state.rows);
  const project = useEditor((state) => state.project);
  const undrafted = rows.filter((row) => !shownTarget(project, row)).length;
  const empty = rows.filter((row) => row.source.text.trim() && shownTarget(project, row)?.text.trim() === '');
  const outdated = useEditor(
    (state) => state.rows.filter((row) => isOutdated(state, row) && !(row.index in state.faults)).length,
  );
  // Drafts far from the screen have not yet learned from the latest confirmations. They start on that at once.
  const renewing = useQuery({
    queryKey: ['renewing'],
    queryFn: ({ signal }) => (project.startsEmpty ? false : renewOutdated(store, signal).then(() => true)),
  });
  const { mutate, error, isPending } = useMutation({
    async mutationFn(to: Format | 'clipboard') {
      // A failure is shown, but must not keep the translator from their work.
      await renewing.refetch({ cancelRefetch: false });
      if (to === 'clipboard') await navigator.clipboard.writeText(await write(store.getState(), 'txt'));
      else await download(store.getState(), to);
    },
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
      {empty.length > 0 && (
        <p className="problem">
          {counted(empty.length, 'segment is', 'segments are')} empty: {listSegments(empty.map(({ index }) => index))}.
          {project.startsEmpty && ' To export the drafts of untouched segments, switch to “From the draft”.'}
        </p>
      )}
      {renewing.isFetching && outdated > 0 && (
        <p role="status" className="hint">
          Bringing untouched drafts up to date: {formatCount(outdated)} to go.{isPending && ' The export follows.'}
        </p>
      )}
      <Problem error={error ?? renewing.error} />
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
