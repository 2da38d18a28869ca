import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { type Bindings, changesOf, DEFAULT_BINDINGS, withChanges } from './bindings.ts';
import { type Command, SHORTCUTS } from './shortcuts.ts';

const STORAGE_KEY = 'chartwalk.keys';

export const useBindings = create(
  persist((): Bindings => DEFAULT_BINDINGS, { name: STORAGE_KEY, partialize: changesOf, merge: withChanges }),
);

// Or a second tab would write its old keys over the change.
globalThis.addEventListener?.('storage', ({ key }) => key === STORAGE_KEY && void useBindings.persist.rehydrate());

/** Writes a control's title: what it does, and its key if it has one. */
export function useKeyTitle(): (command: Command, does?: string) => string {
  const bindings = useBindings();
  return (command, does = SHORTCUTS[command].does) => {
    const chord = bindings[command].at(0);
    return chord ? `${does} (${chord})` : does;
  };
}
