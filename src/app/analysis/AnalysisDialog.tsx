import { useQuery } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { type ReactElement, useId, useState } from 'react';
import { type Analysis, unitOf } from '../../metrics/analysis.ts';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { type EditorState, useEditor, useEditorStore } from '../editing/store.ts';
import { Dialog } from '../shell/Dialog.tsx';
import { Problem } from '../shell/Problem.tsx';
import { saveFile } from '../shell/save-file.ts';
import { AnalysisTable } from './AnalysisTable.tsx';
import { withTotal, writeAnalysis } from './table.ts';
import './analysis.css';

function analyse(
  { project, rows }: EditorState,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Analysis[]> {
  const segments = rows.map(({ source, place, brief, given, confirmed, lesson }) => ({
    file: place.file,
    text: source.text,
    locked: brief?.locked,
    // A fuzzy or machine translation that came with the file is still work.
    translated: given && confirmed && lesson === undefined,
  }));
  signal.addEventListener('abort', () => void askWorker((worker) => worker.cancelAnalysis()));
  return askWorker((worker) => worker.analyse(setupOf(project), segments, project.files.length, proxy(report)));
}

export function AnalysisDialog({ onClose }: { onClose: () => void }): ReactElement {
  const store = useEditorStore();
  const { name, pair, files, rates } = useEditor((state) => state.project);
  const [share, setShare] = useState(0);
  const [shown, setShown] = useState(0);
  const { data, error } = useQuery({
    queryKey: ['analysis', useId()],
    queryFn: ({ signal }) => analyse(store.getState(), signal, setShare),
    gcTime: 0,
  });
  const unit = unitOf(pair.from);
  const names = files.map((file) => file.name || name);
  const parts = data ? withTotal(data, names) : [];
  const download = (): void =>
    saveFile(new Blob([writeAnalysis(parts, unit, rates)], { type: 'text/csv' }), `${name} analysis.csv`);

  return (
    <Dialog title="Analysis" onClose={onClose}>
      <Problem error={error} />
      {!data && !error && (
        <label>
          Looking up the segments <progress value={share} />
        </label>
      )}
      {parts.length > 1 && (
        <select aria-label="File" value={shown} onChange={({ target }) => setShown(Number(target.value))}>
          {parts.map((part, at) => (
            <option key={at} value={at}>
              {part.name}
            </option>
          ))}
        </select>
      )}
      {data && (
        <>
          <AnalysisTable analysis={parts[shown].analysis} unit={unit} />
          <div className="actions">
            <span className="hint grow">Matches come from the memories, not from this project’s own segments.</span>
            <button className="primary" onClick={download}>
              Download CSV
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}
