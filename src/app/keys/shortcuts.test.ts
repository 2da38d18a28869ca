import { expect, test } from 'vitest';
import { commandFor, SHORTCUTS } from './shortcuts.ts';

const NO_MODIFIERS = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['⌘Z', { key: 'z', code: 'KeyZ', metaKey: true }, 'undo'],
  ['Ctrl+Z on a German layout', { key: 'z', code: 'KeyY', ctrlKey: true }, 'undo'],
  ['Ctrl+Z on a Russian layout', { key: 'я', code: 'KeyZ', ctrlKey: true }, 'undo'],
  ['AltGr+Z on a Polish layout', { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true }, undefined],
])('%s', (_, press, command) => {
  expect(commandFor({ ...NO_MODIFIERS, ...press }, true)).toBe(command);
});

test('no shortcut is Alt with a character', () => {
  expect(Object.values(SHORTCUTS).flatMap(({ keys }) => keys.filter((key) => /Alt.*\+.$/.test(key)))).toEqual([]);
});
