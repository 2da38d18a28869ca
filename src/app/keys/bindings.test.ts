import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bind, changesOf, commandFor, DEFAULT_BINDINGS, objection, rivalsOf, withChanges } from './bindings.ts';
import { COMMANDS, SHORTCUTS } from './shortcuts.ts';

const NO_MODIFIERS = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
const CHANGED = withChanges({
  join: ['Ctrl+Alt+Z'],
  insertMatch: ['Alt+1–9'],
  note: ['Ctrl+3'],
  split: ['Ctrl+Space'],
});

test.each([
  ['⌘Z', { key: 'z', code: 'KeyZ', metaKey: true }, 'undo'],
  ['Ctrl+Z on a German layout', { key: 'z', code: 'KeyY', ctrlKey: true }, 'undo'],
  ['Ctrl+Z on a Russian layout', { key: 'я', code: 'KeyZ', ctrlKey: true }, 'undo'],
  ['AltGr+Z on a Polish layout', { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true }, undefined],
  ['Ctrl+Alt+Z', { key: 'z', code: 'KeyZ', ctrlKey: true, altKey: true }, 'join'],
  ['a key that was changed', { key: 'j', code: 'KeyJ', ctrlKey: true }, undefined],
  ['Alt+3', { key: '3', code: 'Digit3', altKey: true }, 'insertMatch'],
  ['Option+3 on a British Mac', { key: '#', code: 'Digit3', altKey: true }, undefined],
  ['Ctrl+3 on a French layout', { key: '"', code: 'Digit3', ctrlKey: true }, 'note'],
  ['Ctrl+Space', { key: ' ', code: 'Space', ctrlKey: true }, 'split'],
])('%s', (_, press, command) => {
  expect(commandFor(CHANGED, { ...NO_MODIFIERS, ...press }, true)).toBe(command);
});

test('no shortcut starts as Alt with a character', () => {
  expect(Object.values(SHORTCUTS).flatMap(({ keys }) => keys.filter((key) => /Alt.*\+.$/.test(key)))).toEqual([]);
});

test.each([
  ['confirm', 'Shift+A', /types text/],
  ['confirm', 'Ctrl+Alt+@', /AltGr/],
  ['confirm', 'Ctrl+V', /pasting/],
  ['confirm', 'Ctrl+W', /browser/],
  ['confirm', 'Tab', /controls/],
  ['confirm', 'Enter', /editing/],
  ['moveLeft', 'Up', /menu/],
  ['insertMatch', 'F10', /digits/],
  ['acceptWord', 'Right', /^allowed/],
  ['confirm', 'Ctrl++', /^allowed/],
] as const)('%s on %s: %s', (command, chord, reason) => {
  expect(objection(command, chord) ?? 'allowed').toMatch(reason);
});

test('one digit conflicts with all nine, and a menu’s key with no ordinary one', () => {
  expect(rivalsOf(DEFAULT_BINDINGS, 'note', 'Ctrl+3')).toEqual(['insertMatch']);
  expect(rivalsOf(DEFAULT_BINDINGS, 'moveLeft', 'Ctrl+K')).toEqual([]);
});

test('after any changes no key is refused or shared, and what is stored gives the same keys', () => {
  const chord = fc.constantFrom(...Object.values(DEFAULT_BINDINGS).flat(), 'Ctrl+3', 'F10');
  const change = fc.tuple(fc.constantFrom(...COMMANDS), fc.array(chord, { maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      let bindings = DEFAULT_BINDINGS;
      for (const [command, chords] of changes)
        bindings = bind(
          bindings,
          command,
          chords.filter((chord) => !objection(command, chord)),
        );
      const faults = COMMANDS.flatMap((command) =>
        bindings[command].flatMap((chord) => objection(command, chord) ?? rivalsOf(bindings, command, chord)),
      );
      expect(faults).toEqual([]);
      expect(withChanges(changesOf(bindings))).toEqual(bindings);
    }),
  );
});

test.each([[null], ['F1'], [{ confirm: 'F1', undo: [7], redo: ['E'], join: [''], gone: ['F2'] }]])(
  'damaged changes are left out: %j',
  (stored) => expect(withChanges(stored)).toEqual(DEFAULT_BINDINGS),
);
