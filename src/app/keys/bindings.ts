import { chordOf, DIGITS, type KeyPress, overlap } from './chords.ts';
import { type Command, COMMANDS, shortcutOf, type Showing } from './shortcuts.ts';

/** The chords of each command. No two commands that work at the same time share one. */
export type Bindings = Readonly<Record<Command, readonly string[]>>;

export const DEFAULT_BINDINGS = Object.fromEntries(
  COMMANDS.map((command) => [command, shortcutOf(command).keys]),
) as Bindings;

/** The commands that have this chord, whenever they work. */
export const holdersOf = (bindings: Bindings, chord: string): Command[] =>
  COMMANDS.filter((command) => bindings[command].some((held) => overlap(held, chord)));

export function commandFor(
  bindings: Bindings,
  press: KeyPress,
  inTarget: boolean,
  showing?: Showing,
): Command | undefined {
  return holdersOf(bindings, chordOf(press)).find((command) => {
    const { anywhere, during } = shortcutOf(command);
    return (inTarget || anywhere) && (!during || during === showing);
  });
}

/** The other commands that would lose this chord to `command`. */
export const rivalsOf = (bindings: Bindings, command: Command, chord: string): Command[] =>
  holdersOf(bindings, chord).filter(
    (other) => other !== command && shortcutOf(other).during === shortcutOf(command).during,
  );

export function bind(bindings: Bindings, command: Command, chords: readonly string[]): Bindings {
  const bound = { ...bindings, [command]: [...new Set(chords)] };
  for (const chord of chords)
    for (const rival of rivalsOf(bound, command, chord))
      bound[rival] = bound[rival].filter((held) => !overlap(held, chord));
  return bound;
}

/** Why a command cannot have a chord, if it cannot. */
export function objection(command: Command, chord: string): string | undefined {
  const { anywhere, during } = shortcutOf(command);
  const key = chord.replace(/^(Ctrl\+)?(Alt\+)?(Shift\+)?/, '');
  const isPlain = !/^(Ctrl|Alt)\+/.test(chord);
  const isCharacter = [...key].length === 1 || [DIGITS, 'Space', 'Dead'].includes(key);

  if (isCharacter && isPlain) return `${chord} types text. Hold Ctrl too, or use a function key.`;
  if (isCharacter && chord.includes('Alt+') && key !== DIGITS && !/^[A-Z\d]$/.test(key))
    return `${chord} can type a character, with Option or AltGr.`;
  if ((command === 'insertMatch') !== (key === DIGITS))
    return `The matches need the digits ${DIGITS}. Hold Ctrl or Alt and press one.`;
  if (/^Ctrl\+[ACVX]$/.test(chord)) return `${chord} is for selecting, copying and pasting.`;
  if (/^Ctrl\+(Shift\+)?([NQTW]|Tab|PageUp|PageDown)$/.test(chord)) return `The browser keeps ${chord} for itself.`;
  if (key === 'Esc' && command !== 'dismiss') return `${chord} closes menus and leaves the translation.`;
  if (key === 'Tab' && anywhere) return `${chord} moves between the controls.`;
  if (during === 'menu' && /^(Up|Down|Enter|Backspace)$/.test(chord)) return `The menu itself needs ${chord}.`;
  if (!during && /^(Enter|(Shift\+)?(Left|Right|Up|Down|Home|End|Backspace|Delete))$/.test(chord))
    return `${chord} is needed for editing text.`;
  return undefined;
}

export const isChanged = (bindings: Bindings, command: Command): boolean =>
  bindings[command].join(' ') !== DEFAULT_BINDINGS[command].join(' ');

/** Only the changes are stored, so that a later version's new commands get their keys. */
export const changesOf = (bindings: Bindings): Partial<Bindings> =>
  Object.fromEntries(
    COMMANDS.filter((command) => isChanged(bindings, command)).map((command) => [command, bindings[command]]),
  );

/** Stored changes can come from any backup. Whatever the Keys dialog would refuse is left out. */
export function withChanges(changes: unknown): Bindings {
  return COMMANDS.reduce((bindings, command) => {
    const chords = (changes as Record<string, unknown> | null | undefined)?.[command];
    const isSound =
      Array.isArray(chords) &&
      chords.every((chord) => chord && typeof chord === 'string' && !objection(command, chord));
    return isSound ? bind(bindings, command, chords as string[]) : bindings;
  }, DEFAULT_BINDINGS);
}
