import { useState } from 'react';
import { type EditorState, useEditorStore } from '../editing/store.ts';
import { focusTarget } from '../editor/target-view.ts';
import { counted } from '../shell/format.ts';
import { type Hit, type Replaced, replaceHits, undoReplacing } from './replace.ts';

interface Outcome {
  message: string;
  /** Absent once it has been undone. */
  undoable?: { replaced: Replaced } & Pick<EditorState, 'histories' | 'confirmations'>;
}

export interface Replacing {
  outcome: Outcome | undefined;
  replace: (hits: readonly Hit[]) => void;
  undo: () => void;
  /** Whether nothing has been edited or confirmed since, so that Ctrl+Z means the whole replacement. */
  isLatest: () => boolean;
  dismiss: () => void;
}

export function useReplacing(): Replacing {
  const store = useEditorStore();
  const [outcome, setOutcome] = useState<Outcome>();
  const undoable = outcome?.undoable;
  return {
    outcome,
    replace(hits) {
      const [changes, replaced] = replaceHits(store.getState(), hits);
      store.setState(changes);
      const { histories, confirmations } = store.getState();
      const message = `Replaced in ${counted(replaced.size, 'segment')}.`;
      setOutcome({ message, undoable: { replaced, histories, confirmations } });
    },
    undo() {
      if (!undoable) return;
      const [changes, restored] = undoReplacing(store.getState(), undoable.replaced);
      store.setState(changes);
      const left = undoable.replaced.size - restored;
      const exception = left > 0 ? `, but not in ${counted(left, 'segment')} that you have worked on since` : '';
      setOutcome({ message: `Undone in ${counted(restored, 'segment')}${exception}.` });
      focusTarget();
    },
    isLatest() {
      const { histories, confirmations } = store.getState();
      return undoable?.histories === histories && undoable.confirmations === confirmations;
    },
    dismiss() {
      setOutcome(undefined);
      focusTarget();
    },
  };
}
