import { useEffect, useState } from 'react';
import { setupOf } from '../../storage/records.ts';
import { askWorker } from '../../worker/client.ts';
import { activeTarget, passageOf } from '../editing/document.ts';
import { lessonCount } from '../editing/lessons.ts';
import { type EditorState, useEditorStore } from '../editing/store.ts';
import { answersStamp } from '../outside/answers.ts';
import { currentOffer, wantsOffer } from './offer.ts';

/** With any change to this, the worker makes its predictor afresh. */
const contextOf = ({ rows, active, basis, lessons, draftRound }: EditorState): string =>
  [rows.length, active, basis, lessonCount(lessons), draftRound, answersStamp(rows[active])].join(' ');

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
      const sameContext = context === asked?.context;
      const isKnown = sameContext && (prefix === undefined || prefix === asked?.prefix);
      asked = { context, prefix };
      if (isKnown) return;
      busy = true;
      const { project, rows, active } = state;
      try {
        const question = [setupOf(project), passageOf(rows, active)] as const;
        const isCurrent = (): boolean =>
          contextOf(store.getState()) === context && prefixOf(store.getState()) === prefix;
        // An offer that was foreseen is on the screen already.
        const foreseen = sameContext && !currentOffer(state)?.carried ? currentOffer(state) : undefined;
        const answer = foreseen ?? (await askWorker((worker) => worker.complete(...question, prefix)));
        if (prefix !== undefined && isCurrent()) {
          const offer = { ...answer, row: active, prefix };
          if (!foreseen) store.setState({ offer });
          const following = await askWorker((worker) => worker.foresee(...question, prefix));
          if (isCurrent()) store.setState({ offer: { ...offer, following } });
        }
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
