import { useState } from 'react';
import { flushSync } from 'react-dom';

export const NOTE_ID = 'own-note';

export interface Noting {
  /** The translator has asked for a note, or is typing in one, so its box shows even when empty. */
  writing: boolean;
  setWriting: (writing: boolean) => void;
  start: () => void;
}

export function useNoting(): Noting {
  const [writing, setWriting] = useState(false);
  function start(): void {
    // At once, so that the next key finds the box.
    flushSync(() => setWriting(true));
    const box = document.getElementById(NOTE_ID) as HTMLTextAreaElement;
    box.focus();
    box.setSelectionRange(box.value.length, box.value.length);
  }
  return { writing, setWriting, start };
}
