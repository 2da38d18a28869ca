import { useEffect, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { lessonCount } from '../editing/lessons.ts';
import { type EditorState, useEditorStore } from '../editing/store.ts';
import { wantsOffer } from './offer.ts';

/** With any change to this, the worker makes its predictor afresh. */
const contextOf = ({ active, basis, lessons, draftRound }: EditorState): string =>
  [active, basis, lessonCount(lessons), draftRound].join(' ');

/** Undefined if no offer is wanted. The predictor is then only made ready for the first key. */
const prefixOf = (state: EditorState): string | undefined => (wantsOffer(state) ? activeTarget(state).text : undefined);

/**
 * Keeps the offer in step with the text, and returns what went wrong, if anything. One question is out at a time, so
 * answers cannot overtake each other. It is no query, because that would wait for a render before it asked.
 */
export function useTypeAhead(): Error | null {
  const store = useEditorStore();
  const [error, setError] = useState<Error | null>(null);
  useEffect(() => {
    let asked: { context: string; prefix: string | undefined } | undefined;
    let busy = false;
    let closed = false;

    async function ask(): Promise<void> {
      if (busy || closed) return;
      const state = store.getState();
      const [context, prefix] = [contextOf(state), prefixOf(state)];
      const isKnown = context === asked?.context && (prefix === undefined || prefix === asked.prefix);
      asked = { context, prefix };
      if (isKnown) return;
      busy = true;
      const { project, rows, active } = state;
      try {
        const answer = await askWorker((worker) => worker.complete(setupOf(project), passageOf(rows, active), prefix));
        const now = store.getState();
        if (prefix !== undefined && contextOf(now) === context && prefixOf(now) === prefix)
          store.setState({ offer: { ...answer, row: active, prefix } });
        setError(null);
      } catch (fault) {
        // A row that could not be drafted, or a pack that did not load, is already reported with the drafts.
        if (rows[active].draft !== undefined) setError(new Error(`No type-ahead: ${String(fault)}`));
      }
      busy = false;
      void ask();
    }

    // In a microtask, so that a confirmation or a pick reaches the worker before the question that it bears on.
    const unsubscribe = store.subscribe(() => queueMicrotask(() => void ask()));
    void ask();
    return () => {
      closed = true;
      unsubscribe();
    };
  }, [store]);
  return error;
}
