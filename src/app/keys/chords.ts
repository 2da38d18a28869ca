// A chord is a key with its modifiers, written as it is shown: `Ctrl+Shift+Left`.

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** In place of a key, it stands for each of these digits. */
export const DIGITS = '1–9';

const NAMES: Record<string, string> = { Escape: 'Esc', ' ': 'Space' };

/** By the key's place too, since French layouts have digits only with Shift. */
export const digitOf = ({ key, code }: KeyPress): number | undefined =>
  Number(/^[1-9]$/.exec(key)?.[0] ?? /^Digit([1-9])$/.exec(code)?.[1]) || undefined;

function keyName(press: KeyPress): string {
  const { key, code, altKey } = press;
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  const name = NAMES[key] ?? key.replace('Arrow', '');
  // Option and AltGr type other characters, which must not be taken for the key in their place.
  if (altKey) return name;
  if (digitOf(press)) return String(digitOf(press));
  // With Shift, the comma's key gives another character on every layout.
  if (code === 'Comma') return ',';
  // On a Cyrillic or Korean layout, Ctrl+Z is the key where Z would be.
  return /^\p{L}$/u.test(key) && code.startsWith('Key') ? code.replace('Key', '') : name;
}

export function chordOf(press: KeyPress): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = press;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', keyName(press)]
    .filter(Boolean)
    .join('+');
}

export const withAllDigits = (chord: string): string => chord.replace(/(?<=^|\+)[1-9]$/, DIGITS);

/** Whether one press could be both. */
export const overlap = (a: string, b: string): boolean => a === b || withAllDigits(a) === b || a === withAllDigits(b);
