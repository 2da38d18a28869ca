import { remembered } from '../saving/remembered.ts';
import { type Bindings, changesOf, DEFAULT_BINDINGS, withChanges } from './bindings.ts';
import { type Command, SHORTCUTS } from './shortcuts.ts';

export const useBindings = remembered<Bindings, ReturnType<typeof changesOf>>('chartwalk.keys', DEFAULT_BINDINGS, {
  partialize: changesOf,
  merge: withChanges,
});

/** Writes a control's title: what it does, and its key if it has one. */
export function useKeyTitle(): (command: Command, does?: string) => string {
  const bindings = useBindings();
  return (command, does = SHORTCUTS[command].does) => {
    const chord = bindings[command].at(0);
    return chord ? `${does} (${chord})` : does;
  };
}
