import { useEffect, useState } from 'react';
import { Autosave, type SaveState } from '../../storage/autosave.ts';
import { updateProject } from '../../storage/projects.ts';
import { EDITED_FIELDS, useEditorStore } from '../editing/store.ts';

export function useAutosave(): SaveState {
  const store = useEditorStore();
  const [state, setState] = useState<SaveState>('saved');
  useEffect(() => {
    const { project, rows } = store.getState();
    const autosave = new Autosave(project.id, rows, setState);
    const unsubscribe = store.subscribe(({ rows, project }, before) => {
      autosave.update(rows);
      for (const field of EDITED_FIELDS)
        if (project[field] !== before.project[field])
          updateProject(project.id, { [field]: project[field] }).catch(setState);
    });
    const listening = new AbortController();
    const saveNow = (): void => void autosave.saveNow();
    addEventListener('pagehide', saveNow, listening);
    // A tab in the background may be discarded with no pagehide.
    document.addEventListener('visibilitychange', saveNow, listening);
    return () => {
      unsubscribe();
      listening.abort();
      void autosave.close();
    };
  }, [store]);
  return state;
}
