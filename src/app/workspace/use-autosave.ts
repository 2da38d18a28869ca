import { useEffect } from 'react';
import type { OpenedProject } from '../../storage/records.ts';
import { EDITED_FIELDS, type EditorStore } from '../editing/store.ts';
import { askToPersist } from '../saving/persistence.ts';
import { startEditing, stopEditing } from '../saving/saves.ts';

export function useAutosave(store: EditorStore, opened: OpenedProject): void {
  useEffect(() => {
    const autosave = startEditing(opened);
    function follow(): void {
      const { project, rows, confirmations } = store.getState();
      autosave.update(rows);
      autosave.updateProject(project, EDITED_FIELDS);
      // Not sooner: Firefox asks the user, who by now has something to keep.
      if (confirmations > 0) askToPersist();
    }
    follow();
    const unsubscribe = store.subscribe(follow);
    return () => {
      unsubscribe();
      stopEditing(autosave);
    };
  }, [store, opened]);
}
