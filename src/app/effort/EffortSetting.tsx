import type { ReactElement } from 'react';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { useSettings } from '../settings/settings.ts';
import { counted } from '../shell/format.ts';
import { saveFile } from '../shell/save-file.ts';
import { writeEffortLog } from './csv.ts';

export function EffortSetting(): ReactElement {
  const store = useEditorStore();
  const on = useSettings((settings) => settings.effortLog);
  const logged = useEditor((state) => state.rows.filter((row) => row.log).length);

  function download(): void {
    const { project, rows } = store.getState();
    saveFile(new Blob([writeEffortLog(rows)], { type: 'text/csv;charset=utf-8' }), `${project.name}.effort.csv`);
  }

  return (
    <fieldset className="setting">
      <legend>Effort log</legend>
      <label>
        <input type="checkbox" checked={on} onChange={() => useSettings.setState({ effortLog: !on })} />
        <span>
          Log keys by kind, picks, suggestions, pastes and time <span className="hint">It stays in this browser.</span>
        </span>
      </label>
      <div className="actions">
        <button disabled={logged === 0} onClick={download}>
          Export the log as CSV
        </button>
        <button disabled={logged === 0} onClick={store.getState().eraseLog}>
          Erase the log
        </button>
        <span className="hint">{counted(logged, 'segment')} of this project logged</span>
      </div>
    </fieldset>
  );
}
