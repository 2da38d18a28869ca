import { type ReactElement, useEffect } from 'react';
import { activeTarget } from '../editing/document.ts';
import { type EditorState, useEditorStore } from '../editing/store.ts';
import { counted } from '../shell/format.ts';
import { Speech, useSpeech } from '../shell/Speech.tsx';
import { currentOffer } from '../type-ahead/offer.ts';
import { menuItems } from './items.ts';

/** Longer than the pause between two keys of a word. */
const REST_MS = 700;

/** What is on offer. The highlighted item is left out: as the active descendant, it is said already. */
function describe(state: EditorState): string | undefined {
  const { menuItem, menuNotice, menuFilter, menuSpan, phrase, rows, active } = state;
  if (menuItem === undefined || phrase === undefined) {
    const word = currentOffer(state)?.word.trim();
    return word ? `Suggested: ${word}` : undefined;
  }
  if (menuNotice) return menuNotice;
  const menu = menuItems(state);
  const choices = counted(menu.length, 'choice');
  if (menuFilter && menu.length > 0) return `${choices} for “${menuFilter}”. First: ${menu[0].text}`;
  const { sourceStart, sourceEnd } = activeTarget(state).phrases[phrase] ?? {};
  const words = rows[active].source.text.slice(menuSpan?.start ?? sourceStart, menuSpan?.end ?? sourceEnd);
  return `Menu for “${words}”: ${choices}`;
}

/** Says what a menu or ghost text offers, and what was picked. While keys follow each other, it waits. */
export function MenuSpeech(): ReactElement {
  const store = useEditorStore();
  const [saying, say] = useSpeech();
  useEffect(() => {
    let described: string | undefined;
    let timer: number | undefined;
    const unsubscribe = store.subscribe((state, { lastPick }) => {
      const pick = state.lastPick;
      if (pick && pick !== lastPick) say(pick.text ? `Picked: ${pick.text}` : 'Left out');
      const text = describe(state);
      if (text === described) return;
      described = text;
      clearTimeout(timer);
      if (text) timer = window.setTimeout(() => say(text), REST_MS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [store, say]);
  return <Speech saying={saying} />;
}
