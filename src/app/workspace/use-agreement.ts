import { useEffect } from 'react';
import { boundFormsOf } from '../../languages/liaison.ts';
import { useEditorStore } from '../editing/store.ts';

/** An input method ends one composition and starts the next at each syllable, and the text must not change between. */
const PAUSE_MS = 300;

/** Makes particles agree once typing pauses. */
export function useAgreement(): void {
  const store = useEditorStore();
  useEffect(() => {
    if (!boundFormsOf(store.getState().project.pair.to)) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = store.subscribe(({ histories, composing }, before) => {
      if (histories === before.histories && composing === before.composing) return;
      clearTimeout(timer);
      if (!composing) timer = setTimeout(store.getState().agree, PAUSE_MS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [store]);
}
