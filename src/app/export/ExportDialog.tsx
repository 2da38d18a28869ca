import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { NOT_XML } from '../../formats/resources/write.ts';
import { countConfirmed } from '../../storage/projects.ts';
import { isPlain, type Project } from '../../storage/records.ts';
import { tagFaults } from '../../text/tag-order.ts';
import { askWorker } from '../../worker/client.ts';
import type { ExportKind } from '../../worker/jobs.ts';
import { isOutdated } from '../editing/lessons.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { counted, formatCount } from '../shell/format.ts';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';
import { renewOutdated } from '../workspace/drafting.ts';
import { exportedRows, exportedTarget, isWritten } from './exported-rows.ts';
import { HardFaults } from './HardFaults.tsx';
import { repairRows } from './repair-rows.ts';
import { listSegments } from './segment-list.ts';

const mainLabel = ({ files }: Project): string =>
  files.length > 1
    ? `Download the ${files.length} translated files`
    : `Download the translated ${files[0].format.toUpperCase()}`;

export function ExportDialog({ onClose, onChecks }: { onClose: () => void; onChecks: () => void }): ReactElement {
  const store = useEditorStore();
  const rows = useEditor((state) => state.rows);
  const project = useEditor((state) => state.project);
  const [confirmedOnly, setConfirmedOnly] = useState(false);
  const written = rows.filter((row) => isWritten(row) && (row.confirmed || !confirmedOnly));
  const targets = new Map(written.map((row) => [row, exportedTarget(project, row)]));
  const undrafted = written.filter((row) => !targets.get(row)).length;
  const empty = written.filter((row) => row.source.text.trim() && targets.get(row)?.text.trim() === '');
  const broken = written.filter((row) => targets.get(row) && tagFaults(row.source, targets.get(row)!));
  const controls = written.filter((row) => targets.get(row)?.text.match(NOT_XML));
  const hasOriginal = project.files.length > 1 || !isPlain(project.files[0]);
  const outdated = useEditor(
    (state) => state.rows.filter((row) => isOutdated(state, row) && !(row.index in state.faults)).length,
  );
  // Drafts far from the screen have not yet learned from the latest confirmations. They start on that at once.
  const renewing = useQuery({
    queryKey: ['renewing'],
    queryFn: ({ signal }) => (project.startsEmpty ? false : renewOutdated(store, signal).then(() => true)),
  });
  const { mutate, error, isPending } = useMutation({
    async mutationFn(to: ExportKind | 'clipboard') {
      // A failure is shown, but must not keep the translator from their work.
      if (!confirmedOnly) await renewing.refetch({ cancelRefetch: false });
      const exported = exportedRows(project, store.getState().rows, confirmedOnly);
      const file = await askWorker((worker) => worker.exportJob(project, exported, to === 'clipboard' ? 'txt' : to));
      if (to === 'clipboard') await navigator.clipboard.writeText(await file.text());
      else saveFile(file, file.name);
    },
    onSuccess: onClose,
  });
  const repair = useMutation({ mutationFn: () => repairRows(store, broken) });
  const download = (kind: ExportKind, label: string, isMain = false): ReactElement => (
    <button
      className={isMain ? 'primary' : undefined}
      data-autofocus={isMain || undefined}
      disabled={broken.length > 0 && kind !== 'txt' && kind !== 'tsv'}
      onClick={() => mutate(kind)}
    >
      {label}
    </button>
  );

  return (
    <Dialog title="Export" onClose={onClose}>
      <p>
        {formatCount(countConfirmed(rows))} of {formatCount(rows.length)} segments are confirmed.{' '}
        {confirmedOnly ? 'The others stay as the file has them.' : 'Every segment is exported as it stands.'}
      </p>
      <p>
        <label>
          <input type="checkbox" checked={confirmedOnly} onChange={({ target }) => setConfirmedOnly(target.checked)} />{' '}
          Only confirmed translations
        </label>
      </p>
      {undrafted > 0 && (
        <p className="problem">Segments with no draft yet keep their source: {formatCount(undrafted)}.</p>
      )}
      {empty.length > 0 && (
        <p className="problem">
          {counted(empty.length, 'segment is', 'segments are')} empty: {listSegments(empty)}.
          {project.startsEmpty && ' To export the drafts of untouched segments, switch to “From the draft”.'}
        </p>
      )}
      {controls.length > 0 && (
        <p className="problem">
          Only TXT and TSV can hold control characters. Other formats drop them from: {listSegments(controls)}.
        </p>
      )}
      {broken.length > 0 && (
        <div className="problem" role="alert">
          <p>
            {counted(broken.length, 'segment has', 'segments have')} missing or misplaced tags: {listSegments(broken)}.
            A repair places them as in the draft, or else by their positions in the source.
          </p>
          <div className="actions">
            <button disabled={repair.isPending} onClick={() => repair.mutate()}>
              Repair the tags
            </button>
            <button
              onClick={() => {
                store.getState().activate(broken[0].index);
                onClose();
              }}
            >
              Go to segment {broken[0].index + 1}
            </button>
          </div>
        </div>
      )}
      {renewing.isFetching && outdated > 0 && !confirmedOnly && (
        <p role="status" className="hint">
          Bringing untouched drafts up to date: {formatCount(outdated)} to go.{isPending && ' The export follows.'}
        </p>
      )}
      <Problem error={error ?? repair.error ?? renewing.error} />
      {hasOriginal && <p>{download('files', mainLabel(project), true)}</p>}
      <div className="actions wrapping">
        {download('txt', 'Download TXT', !hasOriginal)}
        {download('tsv', 'Download TSV with the source')}
        {download('xliff', 'Download bilingual XLIFF')}
        {download('tmx', 'Download TMX')}
        <button onClick={() => mutate('clipboard')}>Copy to the clipboard</button>
      </div>
      <HardFaults written={written} revision={`${broken.length} ${renewing.isSuccess}`} onShow={onChecks} />
    </Dialog>
  );
}
