import { useEffect, useEffectEvent } from 'react';
import { useEditorStore } from '../editing/store.ts';
import { focusTarget, isInTarget } from '../editor/target-view.ts';
import { pressInMenu } from '../menu/menu-keys.ts';
import { currentOffer } from '../type-ahead/offer.ts';
import { commandFor } from './bindings.ts';
import type { Command } from './shortcuts.ts';
import { useBindings } from './use-bindings.ts';

export type Commands = Record<Command, (event: KeyboardEvent) => void>;

/** The key code that browsers give to a key that an input method has taken. */
const INPUT_METHOD_KEY = 229;
const NAVIGATION = /^(?:Arrow|Page|Home$|End$|Tab$)/;

export function useKeys(commands: Commands): void {
  const run = useEffectEvent((command: Command, event: KeyboardEvent) => commands[command](event));
  const store = useEditorStore();
  useEffect(() => {
    let escaped = false;

    function press(event: KeyboardEvent): boolean {
      // Safari ends a composition before the Enter that ended it arrives, so isComposing is not enough.
      if (event.keyCode === INPUT_METHOD_KEY || event.key === 'Shift') return false;
      if (document.querySelector('dialog[open]')) return false;
      const inTarget = isInTarget(event.target);
      const state = store.getState();
      const showing = state.menuItem !== undefined ? 'menu' : currentOffer(state)?.word ? 'offer' : undefined;
      const command = commandFor(useBindings.getState(), event, inTarget, showing);
      if (event.isComposing && command !== 'confirm') return false;

      // Tab moves between phrases, so Escape and then Tab is the keyboard's way out of the editor.
      const leaving = escaped && event.key === 'Tab';
      escaped = false;
      if (leaving) return false;
      if (inTarget && !command && pressInMenu(state, event)) {
        // A key that picks is logged as the pick.
        if (store.getState().lastPick === state.lastPick) state.note({ menuKeys: 1 });
        return true;
      }
      if (inTarget && NAVIGATION.test(event.key) && !/^(?:accept|move)/.test(command ?? ''))
        state.note({ navigation: 1 });
      if (event.key === 'Escape' && command !== 'dismiss') {
        escaped = inTarget;
        focusTarget();
      }
      if (command) run(command, event);
      return command !== undefined;
    }

    function onKeyDown(event: KeyboardEvent): void {
      if (!press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    }
    // Captured, to come before CodeMirror's own keys.
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [store]);
}
