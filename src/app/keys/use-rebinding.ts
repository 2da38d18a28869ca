import { type KeyboardEvent, useState } from 'react';
import { bind, type Bindings, DEFAULT_BINDINGS, holdersOf, objection, rivalsOf } from './bindings.ts';
import { chordOf, withAllDigits } from './chords.ts';
import { type Command, shortcutOf } from './shortcuts.ts';
import { useBindings } from './use-bindings.ts';

/** One of a command's keys, or the place after its last. */
export interface KeyPlace {
  command: Command;
  at: number;
}

export interface Rebinding {
  /** The place that the next press will fill. */
  awaited: KeyPlace | undefined;
  news: string;
  start(place: KeyPlace): void;
  cancel(): void;
  press(event: KeyboardEvent): void;
  reset(command: Command): void;
  resetAll(): void;
}

const NO_KEY = /^(Control|Shift|Alt|AltGraph|Meta|OS|CapsLock|NumLock|Process|Unidentified)$/;
const WHILE = { offer: 'While a suggestion shows', menu: 'In a menu' };

const named = (command: Command): string => `“${shortcutOf(command).does}”`;

/** A command of a menu or a suggestion can share a chord with an ordinary one, and then comes first. */
function sharing(bindings: Bindings, command: Command, chord: string): string[] {
  const own = shortcutOf(command).during;
  return holdersOf(bindings, chord).flatMap((other) => {
    const { during } = shortcutOf(other);
    if (during && !own) return `${WHILE[during]}, it stays ${named(other)}.`;
    return own && !during ? `At other times it stays ${named(other)}.` : [];
  });
}

/** The steps of changing a key, each with a sentence that says what happened. */
export function useRebinding(): Rebinding {
  const bindings = useBindings();
  const [awaited, setAwaited] = useState<KeyPlace & { contested?: string }>();
  const [news, setNews] = useState('To change a key, click it, or go to it with Tab and press Enter.');

  function finish(changed: Bindings, ...sentences: string[]): void {
    useBindings.setState(changed);
    setAwaited(undefined);
    setNews(sentences.join(' '));
  }

  function give(command: Command, chords: readonly string[], ...sentences: string[]): void {
    const losses = chords.flatMap((chord) =>
      rivalsOf(bindings, command, chord).map((rival) => `${named(rival)} has lost ${chord}.`),
    );
    finish(bind(bindings, command, chords), ...sentences, ...losses);
  }

  function cancel(): void {
    if (!awaited) return;
    setAwaited(undefined);
    setNews('Nothing was changed.');
  }

  function press(event: KeyboardEvent): void {
    if (!awaited || NO_KEY.test(event.key)) return;
    event.preventDefault();
    // A key that is held down must not agree to its own conflict.
    if (event.repeat) return;
    const { command, at, contested } = awaited;
    const pressed = chordOf(event.nativeEvent);
    const chord = command === 'insertMatch' ? withAllDigits(pressed) : pressed;
    const [before, after] = [bindings[command].slice(0, at), bindings[command].slice(at + 1)];
    if (chord === 'Esc') return cancel();
    if (chord === 'Backspace' || chord === 'Delete') {
      const old = bindings[command].at(at);
      return old ? give(command, [...before, ...after], `${named(command)} no longer has ${old}.`) : cancel();
    }

    const refusal = objection(command, chord);
    const rivals = rivalsOf(bindings, command, chord).map(named).join(' and ');
    setAwaited({ command, at, contested: chord });
    if (refusal) setNews(`${refusal} Press another key, or Esc to cancel.`);
    else if (rivals && chord !== contested)
      setNews(`${chord} is taken by ${rivals}. Press it again to move it here, another key, or Esc to cancel.`);
    else
      give(
        command,
        [...before, chord, ...after],
        `${chord} is now ${named(command)}.`,
        ...sharing(bindings, command, chord),
      );
  }

  return {
    awaited,
    news,
    cancel,
    press,
    start(place) {
      const old = bindings[place.command].at(place.at);
      setAwaited(place);
      setNews(`Press the new key for ${named(place.command)}. Esc cancels${old ? `, and Delete removes ${old}` : ''}.`);
    },
    reset(command) {
      const chords = DEFAULT_BINDINGS[command];
      give(command, chords, `${named(command)} has ${chords.join(' and ')} again.`);
    },
    resetAll: () => finish(DEFAULT_BINDINGS, 'All keys are as they were at first.'),
  };
}
